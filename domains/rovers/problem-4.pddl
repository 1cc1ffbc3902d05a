(define (problem rovers-4)
  (:domain rovers)
  (:objects w0 w1 w2 w3 - waypoint)
  (:init
    (path w0 w3) (path w3 w1) (path w1 w2)
    (at w3) (in-range w1) (in-range w2) (in-range w3)
    (oneof (available image w0) (available image w1) (available image w2) (available image w3)))
  (:goal (transmitted image)))
