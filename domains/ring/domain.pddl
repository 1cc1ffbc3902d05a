; A ring of rooms, each with a window that is open, closed or locked.
(define (domain ring)
  (:requirements :typing :conditional-effects)
  (:types room)
  (:predicates (at ?r - room) (open ?r - room) (closed ?r - room) (locked ?r - room)
               (next ?left ?right - room))
  (:action move-right
    :effect (forall (?from ?to - room)
              (when (and (at ?from) (next ?from ?to)) (and (not (at ?from)) (at ?to)))))
  (:action move-left
    :effect (forall (?from ?to - room)
              (when (and (at ?from) (next ?to ?from)) (and (not (at ?from)) (at ?to)))))
  (:action close
    :effect (forall (?r - room)
              (when (and (at ?r) (open ?r)) (and (not (open ?r)) (closed ?r)))))
  (:action lock
    :effect (forall (?r - room)
              (when (and (at ?r) (closed ?r)) (and (not (closed ?r)) (locked ?r)))))
)
