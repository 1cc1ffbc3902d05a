(define (problem logistics-3)
  (:domain logistics)
  (:objects p1 - package truck-a truck-b truck-c - truck plane - plane
            office-a office-b office-c - office airport-a airport-b airport-c - airport)
  (:init
    (at plane airport-a)
    (at truck-a office-a) (road office-a airport-a) (road airport-a office-a)
    (at truck-b office-b) (road office-b airport-b) (road airport-b office-b)
    (at truck-c office-c) (road office-c airport-c) (road airport-c office-c)
    (oneof (lies-at p1 office-a) (lies-at p1 office-c)))
  (:goal (lies-at p1 airport-b)))
