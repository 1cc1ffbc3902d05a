(define (problem logistics-1)
  (:domain logistics)
  (:objects p1 - package truck-a truck-b - truck plane - plane
            office-a office-b - office airport-a airport-b - airport)
  (:init
    (at plane airport-a)
    (at truck-a office-a) (road office-a airport-a) (road airport-a office-a)
    (at truck-b office-b) (road office-b airport-b) (road airport-b office-b)
    (oneof (lies-at p1 office-a) (lies-at p1 office-b)))
  (:goal (lies-at p1 airport-b)))
