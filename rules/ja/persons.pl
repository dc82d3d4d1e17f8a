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
% It also tells them what they cannot see, or foresee: 血が出てるよ, よくなりますよ.
macro(news_to_you, (context([stance, informing]), \+ context([stance, explaining]))).
transfer_lexicon([pronoun, unsaid], [pronoun, you]) :-
    @news_to_you, (context([event, bleed]), context([tense, continuous])
                  ; @event([get_better, recover]), context([tense, nonpast])).
% よくなったら抜きます, 抜いた後に話せますよ: the speaker does the clinician's part, and the listener the patient's.
macro(clinicians(E), @one_of(E, [remove, prescribe, examine, examine_someone, treat, order, refer, listen_to])).
transfer_lexicon([pronoun, unsaid], [pronoun, you]) :-
    context_above([act, tell]), context_above([tense, nonpast]), context_above([event, Above]), @clinicians(Above),
    (context_above(subj=[pronoun, unsaid]) ; context_above(subj=[pronoun, i])),
    (@event([get_better, recover, have, wake_up, fare, feel]) ; context([sensation, _])).
transfer_lexicon([pronoun, unsaid], [pronoun, i]) :-
    context_above([stance, informing]), context([event, E]), @clinicians(E), \+ context([link, relative]),
    (\+ same(E, remove) ; @has([obj=[device, breathing_tube], obj=[device, catheter], obj=[procedure, stitches]])),
    context_above(subj=[pronoun, unsaid]), context_above([modal, can]).
% 亡くなったときにお父様はおいくつでしたか: it is the age of the one who did it.
macro(aged_above(Kin), (context_above([event, be_aged]), context_above(subj=[person, K]), @one_of(K, Kin),
                        context([event, E]), @one_of(E, [die, be_diagnosed, develop, undergo]))).
macro(same_person(P, Kin), bidirectional_transfer_lexicon([pronoun, unsaid], [pronoun, P]) :- @aged_above(Kin)).
@same_person(he, [father, grandfather, brother, son, uncle, husband]).
@same_person(she, [mother, grandmother, sister, daughter, aunt, wife]).
% 明日退院できます is said by the doctor as well as by the patient, so its subject gets a tag that no meaning has.
macro(prospect, (context([act, tell]), context([modal, can]), (@looks_ahead ; context([timing, immediately])), \+ @denied)).
tag_transfer_rule(subj, unclear) :- role_context([pronoun, unsaid]), @prospect, \+ context([stance, informing]).
transfer_lexicon([pronoun, unsaid], [pronoun, patient]).
% A warning to the listener and a complaint of the speaker's can have the same words. These are refused:
% 少し痛いですよ, 少し痛いかもしれません, この薬を飲むと吐き気がするかもしれません. んです is only a complaint.
macro(nobody_named, ((context(subj=[pronoun, unsaid]) ; context(subj=[pronoun, it]), \+ context([tense, future])),
                     context([act, tell]), \+ @has([[tense, past], [tense, past_continuous], [stance, explaining]]))).
macro(hurting, (@has([[sensation, _], [event, hurt]]), \+ context(obj=_))).
transfer_rule([[stance, polite]], []) :- \+ (@nobody_named, (@hurting, \+ context(if=_) ; context([event, fare]))).
transfer_rule([[stance, S]], []) :- \+ same(S, polite).
transfer_lexicon([hedge, H], [hedge, H]) :-
    \+ (same(H, maybe), @nobody_named, (@hurting ; context([event, have]), context_below([event, take]))).
reverse_transfer_lexicon([hedge, H], [hedge, H]).
% 風邪でしょう is a diagnosis.
transfer_rule([[tense, future], subj=[pronoun, unsaid]],
              [null=[tense, present], null=[hedge, probably], subj=[pronoun, you]]) :-
    context([act, tell]), context([event, have]), context(obj=[condition, _]), \+ @looks_ahead, \+ @conditioned,
    \+ @has([[hedge, _], [outlook, _], if=_]).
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

% くれる favours the speaker, or the listener who is asked what someone else did.
macro(asked_of_another, (context([act, ask]), @third_party)).
transfer_lexicon([pronoun, favoured], [pronoun, you]) :- @asked_of_another.
transfer_lexicon([pronoun, favoured], [pronoun, i]).
reverse_transfer_rule([recipient=[pronoun, favoured]], [recipient=[pronoun, P]]) :-
    (@third_party ; context(subj=[wh, who])), \+ @has([[modal, _], [stage, _], recipient=[focus, _]]),
    (same(P, you), @asked_of_another ; same(P, i), \+ @asked_of_another).
% "Do you want to tell me?" is an invitation.
bidirectional_transfer_rule([null=[act, request], null=[event, let_hear]],
                            [null=[act, ask], null=[tense, present], null=[modal, want], null=[event, tell],
                             subj=[pronoun, you], recipient=[pronoun, i]]) :-
    \+ @has([[wh, _], [polarity, not], obj=[pronoun, something]]).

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
% 助けてください is the cry, and 手伝ってください asks for a hand.
reverse_transfer_rule([[event, rescue]], [[event, help], obj=[pronoun, i]]) :- @directed, \+ context(with=_).
transfer_rule([[event, rescue]], [[event, help], obj=[pronoun, i]]) :- @directed.
% 右利きだとおっしゃいました is "You said that you are right-handed."
macro(honoured_verb(Japanese, Event),
      bidirectional_transfer_rule([[event, Japanese], subj=[pronoun, unsaid]],
                                  [null=[event, Event], subj=[pronoun, you]]) :- \+ context([modal, _])).
macro(honoured_verb(Japanese, Event), transfer_lexicon([event, Japanese], [event, Event])).
@honoured_verb(say_honoured, say).
@honoured_verb(mention_honoured, mention).
% 渡されました and 言われました leave "they" unsaid. What one is told is about oneself.
macro(passive(Japanese, Event, P, Act),
      bidirectional_transfer_rule([null=[event, Japanese], subj=[pronoun, unsaid]],
                                  [null=[event, Event], subj=[pronoun, they], recipient=[pronoun, P]]) :-
          (context([act, Act]), context([tense, past]), \+ context([modal, _]))).
@passive(be_given, give, i, tell).  @passive(be_given, give, you, ask).
@passive(be_told, tell, i, tell).   @passive(be_told, tell, you, ask).
macro(told_about(P, Act), transfer_lexicon([pronoun, unsaid], [pronoun, P]) :-
    (context_above([event, be_told]), context_above([act, Act]))).
macro(told_about(P, Act), reverse_transfer_rule([subj=[pronoun, unsaid]], [subj=[pronoun, P]]) :-
    (context_above([event, tell]), context_above(subj=[pronoun, they]), context_above(recipient=[pronoun, P]),
     context_above([act, Act]), context_above([tense, past]))).
@told_about(i, tell).  @told_about(you, ask).
% お見せします is "I will show you."
macro(humble(Japanese, Event),
      bidirectional_transfer_rule([[event, Japanese]], [[event, Event], recipient=[pronoun, you]]) :-
          (\+ @directed, \+ @third_party, \+ context(subj=[pronoun, you]), \+ context(subj=[wh, _]),
           \+ @is([act, ask]))).
@humble(tell_humbly, tell).
@humble(show_humbly, show).
