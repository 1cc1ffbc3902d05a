; Courteous bomb in the toilet: disarm the bomb without knowing its package, and flush afterwards.
(define (problem courteous)
  (:domain toilet)
  (:objects p1 p2 - package)
  (:init (oneof (in p1) (in p2))
         (arm)
         (clog))
  (:goal (and (not (arm))
              (not (clog)))))
