% "À l’hôpital" is a destination with a verb of going, and a location with any other.

macro(going, (context([event, go]) ; context([event, come]) ; context([event, return]) ; context([event, travel]) ;
              context([event, fly]))).
tag_transfer_rule(place, to) :- @going, \+ context(to=_).
tag_transfer_rule(place, at) :- \+ @going ; context(to=_).
reverse_tag_transfer_rule(place, to) :- @going.
reverse_tag_transfer_rule(place, at) :- \+ @going.
% "La douleur irradie dans le cou."
tag_transfer_rule(loc, to) :- (context([event, spread]) ; context([event, migrate])), \+ context(to=_).
% "les intestins", "les sinus": the plural of a part that is not paired.
transfer_rule([T=[side, plural], T=[body, bowel]], [T=[body, bowel]]).
% "au bras gauche, au bras droit" may be a correction: the second site gets a tag that no meaning has.
tag_transfer_rule(loc, corrected) :-
    context(obj=[body, B]), context(loc=[body, B]), context(obj=[side, _]), context(loc=[side, _]).
% "Je n’ai mal nulle part." "Pas de douleur nulle part."
reverse_tag_transfer_rule(loc, obj) :-
    role_context([spot, somewhere]), context([polarity, not]), (context([event, have]) ; context([event, exist])).
transfer_lexicon([spot, nowhere], [spot, somewhere]) :- context([polarity, not]), \+ context([tense, _]).
reverse_transfer_lexicon([spot, nowhere], [spot, somewhere]) :- context([polarity, not]), context(topic=[symptom, _]).
