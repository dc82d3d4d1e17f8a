% Words that go with a negation or a question: no, any, never, either.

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
    @open, (context([event, have]) ; context([event, exist]) ; context([event, notice]) ; context(obj=[medicine, _]) ;
            context(obj=[quality, other])),
    \+ context([conj, _]), \+ context(when=_), \+ context([frequency, _]), \+ context(since=_), \+ context(rate=_).
% "Nothing helps." "Nobody smokes."
macro(indefinite, something).  macro(indefinite, someone).
macro(indefinite(P), reverse_transfer_rule([null=[polarity, not], T=[pronoun, P], T=[det, none]], [null=[polarity, not], T=[pronoun, P]]) :-
    (same(T, subj) ; same(T, topic))).
% "Does anything help?"
macro(indefinite(P), reverse_transfer_rule([T=[pronoun, P], T=[det, any]], [T=[pronoun, P]]) :-
    (@open, \+ context(topic=_), \+ (same(T, subj), context([polarity, not])))).
@indefinite(@indefinite).
% "No chest pain." "There is no blood." "A fever but no cough."
reverse_transfer_rule([T=[det, none]], [T=[det, a]]) :-
    context([polarity, not]), (same(T, topic) ; same(T, obj), context([event, exist]) ; context([conj, but]), context_beside(_)),
    \+ context_beside([polarity, not]), \+ context([conj, or]).

% "Just" is "a moment ago" in the past, and "only" otherwise.
transfer_lexicon([focus, just], [timing, just_now]) :- (context([tense, past]) ; context([tense, perfect])), \+ context([aspect, progressive]).
transfer_lexicon([focus, just], [focus, only]).
% In "Can I just check ...?" it only softens.
transfer_rule([[focus, just]], []) :- context([act, ask]), context([modal, can]), context([tense, present]).
% "Does that hurt?" is about what is being done; elsewhere "that" points back, as "it" does.
transfer_lexicon([pronoun, that], [pronoun, this]) :- context([event, hurt]) ; context(pred=[person, _]).
transfer_lexicon([pronoun, that], [pronoun, it]).
% "At 3 p.m."
transfer_lexicon([daypart, after_noon], [daypart, afternoon]) :-
    context([clock, 12]) ; context([clock, 1]) ; context([clock, 2]) ; context([clock, 3]) ; context([clock, 4]) ; context([clock, 5]).
transfer_lexicon([daypart, after_noon], [daypart, evening]).
