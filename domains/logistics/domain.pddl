; Packages whose post office is not known. A truck serves each city, and a plane the airports.
(define (domain logistics)
  (:requirements :typing :equality :conditional-effects)
  (:types package vehicle place - object truck plane - vehicle office airport - place)
  (:predicates (at ?v - vehicle ?l - place) (road ?from ?to - place)
               (lies-at ?p - package ?l - place) (in ?p - package ?v - vehicle))
  (:action load
    :parameters (?p - package ?v - vehicle ?l - place)
    :precondition (at ?v ?l)
    :effect (when (lies-at ?p ?l) (and (not (lies-at ?p ?l)) (in ?p ?v))))
  (:action unload
    :parameters (?p - package ?v - vehicle ?l - place)
    :precondition (at ?v ?l)
    :effect (when (in ?p ?v) (and (not (in ?p ?v)) (lies-at ?p ?l))))
  (:action drive
    :parameters (?t - truck ?from ?to - place)
    :precondition (and (at ?t ?from) (road ?from ?to))
    :effect (and (not (at ?t ?from)) (at ?t ?to)))
  (:action fly
    :parameters (?a - plane ?from ?to - airport)
    :precondition (and (at ?a ?from) (not (= ?from ?to)))
    :effect (and (not (at ?a ?from)) (at ?a ?to)))
)
