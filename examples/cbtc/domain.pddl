; The running example of Bryce, Kambhampati and Smith (2006), with their names for the fluents.
(define (domain toilet)
  (:requirements :adl)
  (:types package)
  (:predicates
    (arm)               ; the bomb is live
    (clog)              ; nothing more fits in the toilet
    (in ?x - package))  ; the bomb is in this package

  (:action flush
    :effect (not (clog)))

  (:action dunk
    :parameters (?x - package)
    :precondition (not (clog))
    :effect (and (when (in ?x) (not (arm)))
                 (clog))))
