; A grid in three dimensions. A move into a wall leaves the agent where it is.
(define (domain cube-center)
  (:requirements :typing :conditional-effects)
  (:types axis position)
  (:constants x y z - axis)
  (:predicates (at ?a - axis ?p - position) (next ?low ?high - position))
  (:action up
    :parameters (?a - axis)
    :effect (forall (?from ?to - position)
              (when (and (at ?a ?from) (next ?from ?to)) (and (not (at ?a ?from)) (at ?a ?to)))))
  (:action down
    :parameters (?a - axis)
    :effect (forall (?from ?to - position)
              (when (and (at ?a ?from) (next ?to ?from)) (and (not (at ?a ?from)) (at ?a ?to)))))
)
