; A rover that does not know where its objective can be seen from, or where the samples lie.
(define (domain rovers)
  (:requirements :typing :negative-preconditions :disjunctive-preconditions :conditional-effects)
  (:types waypoint data - object sample - data)
  (:constants image - data soil rock - sample)
  (:predicates (at ?w - waypoint) (path ?a ?b - waypoint) (in-range ?w - waypoint)
               (available ?d - data ?w - waypoint) (calibrated ?w - waypoint) (store-full)
               (have ?d - data) (transmitted ?d - data))
  (:action navigate
    :parameters (?from ?to - waypoint)
    :precondition (and (at ?from) (or (path ?from ?to) (path ?to ?from)))
    :effect (and (not (at ?from)) (at ?to)))
  (:action calibrate
    :parameters (?w - waypoint)
    :precondition (at ?w)
    :effect (calibrated ?w))
  (:action take-image
    :parameters (?w - waypoint)
    :precondition (and (at ?w) (calibrated ?w))
    :effect (and (not (calibrated ?w)) (when (available image ?w) (have image))))
  (:action take-sample
    :parameters (?s - sample ?w - waypoint)
    :precondition (and (at ?w) (not (store-full)))
    :effect (when (available ?s ?w) (and (have ?s) (store-full))))
  (:action empty-store
    :effect (not (store-full)))
  (:action transmit
    :parameters (?d - data ?w - waypoint)
    :precondition (and (at ?w) (in-range ?w) (have ?d))
    :effect (transmitted ?d))
)
