; One dunk is enough, if the detector is asked first.
(define (problem look-first)
  (:domain toilet-with-detector)
  (:objects p1 p2 - package)
  (:init (oneof (in p1) (in p2))
         (arm))
  (:goal (not (arm))))
