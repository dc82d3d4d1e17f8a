% "À l’hôpital" is a destination with a verb of going, and a location with any other.

macro(going, (context([event, go]) ; context([event, come]) ; context([event, return]) ; context([event, travel]) ;
              context([event, fly]))).
tag_transfer_rule(place, to) :- @going, \+ context(to=_).
tag_transfer_rule(place, at) :- \+ @going ; context(to=_).
macro(at_a_place(T), (context(T=[place, _]) ; context(T=[spot, _]) ; context(T=[wh, where]) ; context(T=[pronoun, _]))).
reverse_tag_transfer_rule(place, to) :- @going.
reverse_tag_transfer_rule(place, at) :- \+ @going.
% "La douleur irradie dans le cou."
tag_transfer_rule(loc, to) :- (context([event, spread]) ; context([event, migrate])), \+ context(to=_).
% "les intestins", "les sinus": the plural of a part that is not paired.
transfer_rule([T=[side, plural], T=[body, bowel]], [T=[body, bowel]]).
