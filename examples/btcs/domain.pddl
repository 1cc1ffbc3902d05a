; The bomb in the toilet, with a metal detector that tells whether a package holds the bomb.
(define (domain toilet-with-detector)
  (:requirements :adl :contingent)
  (:types package)
  (:predicates (arm) (clog) (in ?x - package))

  (:action detect-metal
    :parameters (?x - package)
    :observe (in ?x))

  (:action dunk
    :parameters (?x - package)
    :precondition (not (clog))
    :effect (and (when (in ?x) (not (arm)))
                 (clog)))

  (:action flush
    :effect (not (clog))))
