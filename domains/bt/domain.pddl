; Bomb in the toilet: dunking the package that holds the bomb disarms it.
(define (domain bt)
  (:requirements :typing :negative-preconditions :conditional-effects)
  (:types package)
  (:predicates (armed) (holds-bomb ?p - package))
  (:action dunk
    :parameters (?p - package)
    :effect (when (holds-bomb ?p) (not (armed))))
)
