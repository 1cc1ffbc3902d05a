; Bomb in the toilet with clogging: each package clogs the toilet until it is flushed.
(define (domain btc)
  (:requirements :typing :negative-preconditions :conditional-effects)
  (:types package)
  (:predicates (armed) (clogged) (holds-bomb ?p - package))
  (:action dunk
    :parameters (?p - package)
    :precondition (not (clogged))
    :effect (and (clogged) (when (holds-bomb ?p) (not (armed)))))
  (:action flush
    :effect (not (clogged)))
)
