% Who is left unsaid.

% Advice and leave are the listener's in a statement, and the speaker's in a question: 休んだほうがいいです.
macro(advice, (context([act, _]), (@has([[modal, should], [modal, may], [modal, need_not]])
                                  ; context([modal, must]), @has([[polarity, not], [act, ask]])))).
transfer_lexicon([pronoun, unsaid], [pronoun, i]) :- @advice, context([act, ask]).
transfer_lexicon([pronoun, unsaid], [pronoun, you]) :-
    (@advice ; context([modal, necessary])), \+ context([act, ask]), context([act, _]).
% よ tells the listener what they can or must do, or what will follow if they do something.
transfer_lexicon([pronoun, unsaid], [pronoun, you]) :-
    context([stance, informing]), (context([modal, can]), \+ @denied ; @has([[modal, must], if=_]))
    ; context_above([stance, informing]), context_above(if=_).
transfer_lexicon([pronoun, unsaid], [pronoun, patient]).
transfer_rule([[stance, informing]], []).
% 呼びましょうか and 飲めばいいですか ask for advice, and do not give it.
transfer_rule([[proposal, made]], []) :- context([act, ask]).

% On the way out, the subject that goes without saying is that of the clause above, or else the patient.
macro(person_above, (context_above(subj=[person, _]) ; context_above(subj=[pronoun, Q]), @personal(Q))).
macro(your_duty, (context([modal, must]), context(subj=[pronoun, you]), \+ @denied)).
macro(turned, (@advice, \+ @your_duty ; context([act, tell]), @your_duty)).
macro(obvious(P), (context_above(subj=[pronoun, P]), @personal(P)
                  ; \+ @person_above, same(P, you), (@asked, \+ @turned ; @told, @turned)
                  ; \+ @person_above, same(P, i), (@told, \+ @turned ; context([act, ask]), @turned))).
% The person whom something bothers or wakes is the subject in Japanese.
macro(inverted, (@event([bother, wake]), \+ @two_verbs)).
macro(subject(T), (same(T, subj), \+ @inverted ; same(T, obj), @inverted)).
reverse_transfer_rule([[pronoun, unsaid]], [T=[pronoun, P]]) :-
    @subject(T), \+ context_beside(T=_), \+ context(T=[focus, _]), @obvious(P).
reverse_transfer_lexicon([pronoun, P], [pronoun, P]) :- \+ @one_of(P, [something, someone]).

% 教えてください is "Tell me."
macro(addressed(Japanese, Event),
      transfer_rule([[event, Japanese]], [[event, Event], recipient=[pronoun, i]]) :-
          (@directed, \+ context(recipient=_))).
macro(addressed(Japanese, Event),
      reverse_transfer_rule([[event, Japanese]], [[event, Event], recipient=[pronoun, i]]) :- @directed).
macro(addressed(Japanese, Event), transfer_lexicon([event, Japanese], [event, Event])).
macro(addressed(Japanese, Event), reverse_transfer_lexicon([event, Japanese], [event, Event]) :- context(recipient=_)).
@addressed(tell_to, tell).
@addressed(show_to, show).
@addressed(give_to, give).

% 電話してください is "Call me", and 診察します is "I will examine you."
macro(asks_leave, (context([modal, may]), context([act, ask]))).
macro(for_the_other(Japanese, Event),
      bidirectional_transfer_rule([[event, Japanese]], [[event, Event], obj=[pronoun, i]]) :- @directed).
macro(for_the_other(Japanese, Event),
      transfer_rule([[event, Japanese]], [[event, Event], obj=[pronoun, you]]) :-
          (context([act, offer]) ; context(subj=[pronoun, unsaid]), (context([tense, nonpast]), @told ; @asks_leave))).
macro(for_the_other(Japanese, Event),
      reverse_transfer_rule([[event, Japanese]], [[event, Event], obj=[pronoun, you]]) :-
          (context([act, offer]) ; context(subj=[pronoun, i]), (context([tense, future]), @told ; @asks_leave))).
macro(for_the_other(Japanese, Event), transfer_lexicon([event, Japanese], [event, Event])).
@for_the_other(examine_someone, examine).
@for_the_other(call_someone, call).
@for_the_other(help_someone, help).
