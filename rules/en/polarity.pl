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
reverse_transfer_rule([obj=[det, any]], [obj=[det, a]]) :-
    @open, (context([event, have]) ; context([event, exist]) ; context([event, notice]) ; context([event, take]), context(obj=[medicine, _]) ;
            context([event, undergo]) ; context([event, have]), context(obj=[medicine, _]) ; context(pred=_), context(obj=[medicine, _]) ;
            context(obj=[quality, other])),
    \+ context([conj, _]), \+ context([focus, _]), \+ context(when=_), \+ context([frequency, _]), \+ context(since=_), \+ context(rate=_),
    \+ context(obj=[body, head]), \+ context(obj=[body, throat]), \+ context(obj=[symptom, fatigue]), \+ context(obj=[symptom, dizziness]).
% "Nothing helps." "Nobody smokes."
macro(indefinite, something).  macro(indefinite, someone).
macro(indefinite(P), reverse_transfer_rule([null=[polarity, not], T=[pronoun, P], T=[det, none]], [null=[polarity, not], T=[pronoun, P]]) :-
    (same(T, subj) ; same(T, topic) ; context([event, exist]))).
% "Does anything help?"
macro(indefinite(P), reverse_transfer_rule([T=[pronoun, P], T=[det, any]], [T=[pronoun, P]]) :-
    (@open, \+ context(topic=_), \+ (same(T, subj), context([polarity, not])))).
@indefinite(@indefinite).
% "No chest pain." "There is no blood." "A fever but no cough."
reverse_transfer_rule([T=[det, none]], [T=[det, a]]) :-
    context([polarity, not]), (same(T, topic) ; same(T, obj), context([event, exist]) ; context([conj, but]), context_beside(_)),
    \+ context_beside([polarity, not]).

% "Just" is "a moment ago" in the past, and "only" otherwise.
macro(past, (context([tense, past]) ; context([tense, perfect]), \+ context([aspect, _]))).
transfer_rule([null=[focus, just]], [null=[timing, just_now]]) :-
    @past, \+ context(manner=_), \+ context(when=_), \+ context(time=_), \+ context([event, have]), \+ context([event, be]),
    \+ context([modal, _]), \+ context([event, take]).
% "Just after" is neither, and is refused.
transfer_rule([T=[focus, just]], [T=[focus, only]]) :-
    \+ same(T, after), \+ same(T, before), \+ context(after=_), \+ context(before=_), \+ (same(T, null), context([event, have]), @past),
    (\+ context([event, hurt]) ; context(when=_) ; context(time=_)).
% In "Can I just check ...?" it only softens.
transfer_rule([[focus, just]], []) :- context([act, ask]), context([modal, can]), context([tense, present]).
% "Does that hurt?" is about what is being done; elsewhere "that" points back, as "it" does.
transfer_lexicon([pronoun, that], [pronoun, this]) :- context([event, hurt]) ; context(pred=[person, _]).
transfer_lexicon([pronoun, that], [pronoun, it]).
% "At 3 p.m."
transfer_lexicon([daypart, after_noon], [daypart, afternoon]) :-
    context([clock, 12]) ; context([clock, 1]) ; context([clock, 2]) ; context([clock, 3]) ; context([clock, 4]) ; context([clock, 5]).
transfer_lexicon([daypart, after_noon], [daypart, evening]).

% "I don't smoke, no." "I have never smoked in my life." These only repeat what the clause says.
transfer_rule([[echo, no]], []) :-
    context([polarity, not]) ; context([frequency, never]) ; context([reply, no]) ; context([courtesy, not_really]) ;
    context([courtesy, not_at_all]) ; context([courtesy, none]) ; context([courtesy, not_that_i_know]) ;
    context([courtesy, not_that_i_noticed]) ; context([courtesy, not_that_i_remember]) ; context([courtesy, i_dont_think_so]).
transfer_rule([[echo, ever]], []) :- context([frequency, never]) ; context([frequency, ever]).
% "It really hurts" is a degree. "I don't really know" and "I really need it" are not; "I don't really smoke" is refused.
transfer_rule([[emphasis, really]], [manner=[manner, a_lot]]) :-
    \+ context([polarity, not]), \+ context(manner=_),
    (context([event, hurt]) ; context([event, relieve]) ; context([event, bother]) ; context([event, help])).
transfer_rule([[emphasis, really]], []) :-
    context([event, know]) ; context([event, remember]) ; context([event, understand]) ; context([event, notice]) ;
    context([event, need]) ; context([modal, _]) ; context([event, think]).
macro(absolute, normal).  macro(absolute, fine).  macro(absolute, constant).  macro(absolute, stable).
macro(absolute, regular).  macro(absolute, sure).  macro(absolute, clear).
transfer_rule([T=[emphasis, wholly]], []) :- context(T=[quality, @absolute]), \+ context([polarity, not]).
% "Anything else?" is a fragment, and "Anything that you can remember?" asks whether there is any.
macro(anything(P), transfer_rule([[tense, unspoken], [event, have], subj=[pronoun, patient]], [null=[tense, unspoken], null=[event, exist]]) :-
    (context(obj=[pronoun, P]), context(obj=[clause, _]))).
macro(anything(P), transfer_rule([[tense, unspoken], [event, have], subj=[pronoun, patient]], [], [obj:topic]) :-
    (context(obj=[pronoun, P]), \+ context([conj, _]), \+ context([timing, _]))).
@anything(@indefinite).
% "It is a problem", not "It is problems".
transfer_lexicon([det, one], [det, a]).
reverse_transfer_rule([pred=[det, one]], [pred=[det, a]]) :- context(pred=[condition, _]).
% "It doesn't really help" is "It doesn't help much".
transfer_rule([[emphasis, really]], [manner=[manner, a_lot]]) :-
    context([polarity, not]), \+ context(manner=_),
    (context([event, hurt]) ; context([event, relieve]) ; context([event, bother]) ; context([event, help]) ;
     context([event, drink]) ; context([event, smoke]) ; context([event, exercise])).
