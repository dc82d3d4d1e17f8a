% Words that go with a negation or a question: no, any, never, either.

reverse_transfer_lexicon([det, a], [det, generic]).
transfer_rule([[det, none]], []).
transfer_rule([[det, any]], []).
transfer_rule([[frequency, never]], [[polarity, not], [frequency, ever]]).
transfer_lexicon([addition, either], [addition, also]) :- context([polarity, not]).

reverse_transfer_rule([[frequency, never]], [[polarity, not], [frequency, ever]]) :-
    \+ context(subj=[pronoun, someone]), \+ context(subj=[pronoun, something]).
reverse_transfer_lexicon([addition, either], [addition, also]) :- context([polarity, not]).
% "Do you have any allergies?" "I do not have any allergies."
macro(open, (context([polarity, not]) ; context([act, ask]), \+ context([wh, _]))).
% "Does it hurt anywhere?" "Do you have allergies to anything?"
transfer_lexicon([spot, anywhere], [spot, somewhere]).
reverse_transfer_lexicon([spot, anywhere], [spot, somewhere]) :- @open.
reverse_transfer_rule([of=[pronoun, something], of=[det, any]], [of=[pronoun, something]]) :- context_above([act, ask]) ; context_above([polarity, not]).
reverse_transfer_rule([obj=[det, any]], [obj=[det, a]]) :-
    @open, (context([event, have]) ; context([event, exist]), \+ context([polarity, not]) ; context([event, notice]) ; context([event, know_about]) ;
            context([event, take]), context(obj=[medicine, _]) ;
            context([event, undergo]) ; context([event, have]), context(obj=[medicine, _]) ; context(pred=_), context(obj=[medicine, _]) ;
            context(obj=[quality, other])),
    \+ context([conj, _]), \+ context([focus, _]), \+ context(when=_), \+ context([frequency, _]), \+ context(since=_), \+ context(rate=_),
    \+ context(obj=[body, head]), \+ context(obj=[body, throat]), \+ context(obj=[body, tooth]), \+ @felt,
    \+ context(obj=[quality, regular]),
    \+ context(obj=[quality, normal]), \+ context(obj=[quality, good]), \+ context(obj=[quality, poor]), \+ context(obj=[quality, severe]).
macro(felt, (context(obj=[symptom, fatigue]) ; context(obj=[symptom, dizziness]) ; context(obj=[symptom, lightheadedness]) ;
             context(obj=[symptom, feverishness]) ; context(obj=[symptom, thirst]) ; context(obj=[symptom, hunger]) ;
             context(obj=[symptom, low_mood]) ; context(obj=[symptom, drowsiness]) ; context(obj=[symptom, anxiety]) ;
             context(obj=[symptom, stress]) ; context(obj=[symptom, irritability]))).
% "Nothing helps." "Nobody smokes."
macro(indefinite, something).  macro(indefinite, someone).
macro(indefinite(P), reverse_transfer_rule([null=[polarity, not], T=[pronoun, P], T=[det, none]], [null=[polarity, not], T=[pronoun, P]]) :-
    (same(T, subj) ; same(T, topic) ; context([event, exist]))).
% "Does anything help?"
macro(indefinite(P), reverse_transfer_rule([T=[pronoun, P], T=[det, any]], [T=[pronoun, P]]) :-
    (@open, (\+ context(topic=_) ; context([act, ask]), \+ context([link, what_about]), \+ context([conj, _])), \+ (same(T, subj), context([polarity, not])))).
@indefinite(@indefinite).
% "No chest pain." "There is no blood." "A fever but no cough."
reverse_transfer_rule([T=[det, none]], [T=[det, a]]) :-
    context([polarity, not]), (same(T, topic) ; same(T, obj), context([event, exist]) ; context([conj, but]), context_beside(_)),
    \+ context_beside([polarity, not]).

% "Does that hurt?" is about what is being done; elsewhere "that" points back, as "it" does.
transfer_lexicon([pronoun, that], [pronoun, this]) :- context([event, hurt]) ; context(pred=[person, _]).
% "I missed that" may be about what was said, and is refused.
transfer_lexicon([pronoun, that], [pronoun, it]) :- \+ context([event, miss]).
% "At 3 p.m."
transfer_lexicon([daypart, after_noon], [daypart, afternoon]) :-
    context([clock, 12]) ; context([clock, 1]) ; context([clock, 2]) ; context([clock, 3]) ; context([clock, 4]) ; context([clock, 5]).
transfer_lexicon([daypart, after_noon], [daypart, evening]).

macro(narrowed, (context(obj=[clause, _]) ; context(since=_) ; context(loc=_) ; context(obj=[quality, new]))).
% "Anything else?" is a fragment, and "Anything that you can remember?" asks whether there is any.
macro(anything(P), transfer_rule([[tense, unspoken], [event, have], subj=[pronoun, patient]], [null=[tense, unspoken], null=[event, exist]]) :-
    (context(obj=[pronoun, P]), @narrowed)).
macro(anything(P), transfer_rule([[tense, unspoken], [event, have], subj=[pronoun, patient]], [], [obj:topic]) :-
    (context(obj=[pronoun, P]), \+ @narrowed, \+ context([conj, _]), \+ context([timing, _]))).
@anything(@indefinite).
% "It is a problem", not "It is problems".
transfer_lexicon([det, one], [det, a]).
reverse_transfer_rule([pred=[det, one]], [pred=[det, a]]) :- context(pred=[condition, _]).
% "Where can I buy it?" does not ask for leave.
reverse_transfer_lexicon([modal, can], [modal, may]) :- context([act, ask]), context([wh, _]), context(subj=[pronoun, i]).

% "the same pain", "the rash that you described"
reverse_transfer_rule([T=[det, the], T=[quality, same]], [T=[det, a], T=[quality, same]]).
reverse_transfer_rule([obj=[det, the], obj=[symptom, S]], [obj=[det, a], obj=[symptom, S]]) :-
    context(obj=[clause, _]), context_below([link, relative]), (context_below([event, describe]) ; context_below([event, mention])).
% "I had a sudden pain."
macro(one_pain, sharp).  macro(one_pain, dull).  macro(one_pain, stabbing).  macro(one_pain, throbbing).  macro(one_pain, shooting).
macro(one_pain, sudden).  macro(one_pain, short).
reverse_transfer_rule([obj=[det, one], obj=[symptom, pain]], [obj=[det, a], obj=[symptom, pain]]) :-
    context(obj=[quality, @one_pain]), context([act, tell]), \+ context([polarity, not]),
    \+ (context(obj=[body, head]) ; context(obj=[body, throat]) ; context(obj=[body, tooth]) ; context(obj=[body, ear])).

% "That is why" is lighter than "therefore", and needs a statement after it.
transfer_lexicon([link, that_is_why], [link, so]).
reverse_transfer_lexicon([link, that_is_why], [link, so]) :- context([act, tell]), context([tense, _]).
