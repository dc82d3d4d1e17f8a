% An `echo` marks words, or a way of putting them together, that are safe only in some contexts.
% Where no rule takes it, the reading fails.

% "I don't smoke, no." "I have never smoked in my life." These only repeat what the clause says.
transfer_rule([[echo, no]], []) :-
    context([polarity, not]) ; context([frequency, never]) ; context([reply, no]) ; context([courtesy, not_really]) ;
    context([courtesy, not_at_all]) ; context([courtesy, none]) ; context([courtesy, not_that_i_know]) ;
    context([courtesy, not_that_i_noticed]) ; context([courtesy, not_that_i_remember]) ; context([courtesy, i_dont_think_so]).
transfer_rule([[echo, ever]], []) :- context([frequency, never]) ; context([frequency, ever]).
% "Do you smoke at all?" In "if I sleep at all" it is the point of the sentence.
macro(non_assertive, (context([act, ask]) ; context([act, check]) ; context([polarity, not]) ; context([frequency, never]) ;
                      context_above([act, ask]) ; context_above([polarity, not]))).
transfer_rule([[echo, at_all]], []) :- @non_assertive ; context_above([event, _]), context_above(if=_).
% "Do any of your tablets help?" "It does not help much."
transfer_rule([[echo, unasserted]], []) :- @non_assertive.
% "Are you smoking still?", but not "I can't stay still".
transfer_rule([[echo, still]], [[phase, still]]) :-
    \+ (context([polarity, not]) ; context([event, stay]) ; context([event, sit]) ; context([event, stand]) ; context([event, lie_down])).
% "Were you smoking then?" "What happened then?" Otherwise "then" only draws a conclusion.
transfer_rule([[echo, then]], [time=[moment, then]]) :- context([tense, past]), context([aspect, progressive]), \+ context(time=_).
transfer_rule([[echo, then]], [[timing, later]]) :- context([tense, past]), context([event, happen]), context([wh, what]), \+ context(when=_).
transfer_rule([[echo, then]], []).
% "Then I fainted."
transfer_rule([[echo, next]], [[timing, later]]) :- context([tense, past]), \+ context([timing, _]).
% "I had eaten" is past; but "I had just eaten" is not a moment ago.
transfer_rule([[echo, earlier]], []) :- \+ context(null=[focus, just]).
% "Hello how are you?" "Great thank you." Any other courtesy may be the start of a phrase.
macro(greeting, hello).  macro(greeting, good_morning).  macro(greeting, good_afternoon).  macro(greeting, good_evening).
macro(greeting, goodbye).  macro(greeting, @thanks).  macro(greeting, sorry).
macro(thanks, thank_you).  macro(thanks, thank_you_very_much).
transfer_rule([[echo, unpaused]], []) :- context([courtesy, @greeting]), \+ context_beside(topic=_).
transfer_rule([[echo, unpaused]], []) :- context_beside([courtesy, @thanks]).
transfer_rule([[echo, unpaused]], []) :- context([courtesy, of_course]), context_beside(subj=[pronoun, _]).
% "Before I examine you, do you smoke?" and "When you say dizzy, ..." say when the question is put, not when one smokes.
transfer_rule([[echo, fronted]], []) :-
    \+ (context(before=_), (context_below(subj=[pronoun, i]) ; context_below(subj=[pronoun, we])), \+ context(subj=[pronoun, i])),
    \+ (context(when=_), context_below([event, say])), \+ context(loc=[spot, there]).
% "Lift it like this" shows how.
macro(shown, (context([event, lift]) ; context([event, bend]) ; context([event, move]) ; context([event, turn]) ; context([event, push]) ;
              context([event, press]) ; context([event, pull]) ; context([event, straighten]) ; context([event, squeeze]) ;
              context([event, touch]) ; context([event, breathe]))).
transfer_rule([like=[echo, example], like=[pronoun, P]], [like=[pronoun, this]]) :- @shown, (same(P, this) ; same(P, that)).
reverse_transfer_rule([like=[echo, example], like=[pronoun, this]], [like=[pronoun, this]]) :- @shown.
% Otherwise "like" brings in an example of a noun. An example is narrower than its noun: "a penicillin like antibiotic"
% and "a burning like sensation" have lost a hyphen, and are refused.
macro(broad(T), (context(T=[symptom, symptom]) ; context(T=[symptom, sensation]) ; context(T=[symptom, side_effect]) ;
                 context(T=[condition, problem]) ; context(T=[condition, disease]) ; context(T=[condition, condition]))).
macro(narrow(T), (context(T=[drug, _]) ;
                  (context(T=[symptom, _]) ; context(T=[condition, _])), \+ @broad(T), \+ context(T=[quality, other]),
                  \+ context(like=[body, _]), (@broad(like) ; context(like=[symptom, pain]) ; context(like=[symptom, rash]),
                                                                                           \+ context(T=[condition, reaction])))).
transfer_rule([[echo, example]], []) :-
    \+ @narrow(obj), \+ @narrow(topic),
    \+ context(like=[pronoun, that]), \+ context(like=[pronoun, this]), \+ context(like=[pronoun, it]), (context(obj=_) ; context(topic=_)).
% "They started on Monday." "They help."
transfer_rule([[echo, things]], []) :-
    context([event, start]) ; context([event, stop]) ; context([event, relieve]) ; context([event, come_back]) ;
    context([event, get_worse]) ; context([event, be_there]) ; context([event, be]), context(loc=_), \+ context(loc=[wh, _]), \+ context(loc=[spot, _]) ;
    context([event, work_well]), \+ context(at=_) ; context([event, be]), @of_things.
macro(of_things, (context(pred=[quality, new]) ; context(pred=[quality, regular]) ; context(pred=[quality, irregular]) ;
                  context(pred=[quality, red]) ; context(pred=[quality, large]))).
% "Your lungs sound good."
transfer_rule([[echo, examined]], []) :- context(subj=[body, _]) ; context(subj=[measure, _]) ; context(subj=[test, _]).
% "with family" is with one's own.
transfer_rule([T=[echo, own]], []) :- same(T, with) ; same(T, in).
% "Since I had a fever, I stayed in bed" gives a reason, and is not about time.
transfer_rule([[echo, since]], []) :- context([tense, perfect]) ; context([act, ask]).

% "It came back normal"; but "It came back worse" has returned.
macro(finding, normal).  macro(finding, abnormal).  macro(finding, fine).  macro(finding, good).  macro(finding, clear).
macro(finding, positive).  macro(finding, negative).  macro(finding, high).  macro(finding, low).  macro(finding, benign).
transfer_rule([[echo, result]], []) :- context(pred=[quality, @finding]), \+ context(subj=[symptom, _]), \+ context(subj=[condition, _]).
% "When did all of this start?" One who goes about "with all of this" does so in spite of it.
transfer_rule([T=[echo, whole_matter]], []) :- \+ same(T, with) ; context(obj=[symptom, _]) ; context(obj=[condition, _]).
% "Others" are people only as company.
transfer_rule([with=[echo, company]], []) :- context([event, live]) ; context([event, work]).
