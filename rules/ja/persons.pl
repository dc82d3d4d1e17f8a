% Who is left unsaid, and who is implied by a humble or an honorific word.

macro(is(Element), (context(Element) ; context_above(Element))).
macro(asked, (@is([act, ask]) ; @is([act, check]) ; @is([act, instruct]) ; @is([act, request]))).
macro(told, @is([act, tell])).
macro(directed, (context([act, instruct]) ; context([act, request]))).

% Advice and leave are the listener's in a statement, and the speaker's in a question: 休んだほうがいいです.
macro(advice, (context([act, _]), (context([modal, should]) ; context([modal, may]) ; context([modal, need_not]) ;
                                   context([modal, must]), (context([polarity, not]) ; context([act, ask]))))).
transfer_lexicon([pronoun, unsaid], [pronoun, you]) :-
    (@advice ; context([modal, necessary])), \+ context([act, ask]), context([act, _]).
transfer_lexicon([pronoun, unsaid], [pronoun, i]) :- @advice, context([act, ask]).
transfer_lexicon([pronoun, unsaid], [pronoun, you]) :-
    context([stance, informing]),
    (context([modal, can]), \+ context([polarity, not]) ; context([modal, must]) ; context(if=_))
    ; context_above([stance, informing]), context_above(if=_).
transfer_rule([[stance, informing]], []).
transfer_lexicon([pronoun, unsaid], [pronoun, patient]).
transfer_rule([[proposal, made]], []) :- context([act, ask]).

% The subject that goes without saying: that of the clause above, or else the patient.
macro(obvious(P), (context_above(subj=[pronoun, P]),
                   (same(P, i) ; same(P, you) ; same(P, he) ; same(P, she) ; same(P, we) ; same(P, they))
                  ; \+ context_above(subj=[person, _]), \+ @person_above,
                    (same(P, you), (@asked, \+ @turned ; @told, @turned) ; same(P, i),
                     (@told, \+ @turned ; context([act, ask]), @turned)))).
macro(person_above,
      (context_above(subj=[pronoun, i]) ; context_above(subj=[pronoun, you]) ; context_above(subj=[pronoun, he]) ;
                     context_above(subj=[pronoun, she]) ; context_above(subj=[pronoun, we]) ;
                     context_above(subj=[pronoun, they]))).
macro(turned, (@advice, \+ (context([modal, must]), \+ context([polarity, not]), context(subj=[pronoun, you]))
              ; context([act, tell]), context([modal, must]), context(subj=[pronoun, you]))).
macro(inverted, (context([event, bother]) ; context([event, wake]))).
macro(unsaid_subject(T, P), ((same(T, subj), \+ @inverted ; same(T, obj), @inverted), \+ context_beside(T=_),
                             \+ context(T=[focus, _]), @obvious(P))).
reverse_transfer_rule([[pronoun, unsaid]], [T=[pronoun, P]]) :- @unsaid_subject(T, P).
reverse_transfer_lexicon([pronoun, P], [pronoun, P]) :- \+ same(P, something), \+ same(P, someone).

% 教えてください is "Tell me", and 診察します is "I will examine you."
macro(addressed(Japanese, Event), transfer_rule([[event, Japanese]], [[event, Event], recipient=[pronoun, i]]) :-
    (@directed, \+ context(recipient=_))).
macro(addressed(Japanese, Event), transfer_lexicon([event, Japanese], [event, Event])).
macro(addressed(Japanese, Event),
      reverse_transfer_rule([[event, Japanese]], [[event, Event], recipient=[pronoun, i]]) :- @directed).
macro(addressed(Japanese, Event), reverse_transfer_lexicon([event, Japanese], [event, Event]) :- context(recipient=_)).
@addressed(tell_to, tell).
@addressed(show_to, show).
@addressed(give_to, give).

macro(treating(Japanese, Event), transfer_rule([[event, Japanese]], [[event, Event], obj=[pronoun, i]]) :-
    (@directed, \+ context(obj=_))).
macro(treating(Japanese, Event), reverse_transfer_rule([[event, Japanese]], [[event, Event], obj=[pronoun, i]]) :-
    @directed).
macro(treating(Japanese, Event), transfer_rule([[event, Japanese]], [[event, Event], obj=[pronoun, you]]) :-
    (@speaker_does, \+ context(obj=_))).
macro(treating(Japanese, Event), reverse_transfer_rule([[event, Japanese]], [[event, Event], obj=[pronoun, you]]) :-
    (context([act, offer]) ; context([act, tell]), context([tense, future]), context(subj=[pronoun, i]) ;
     context([modal, may]), context([act, ask]))).
macro(speaker_does, (context([act, offer]) ; context(subj=[pronoun, unsaid]),
                     (context([tense, nonpast]) ; context([modal, may]), context([act, ask])))).
macro(treating(Japanese, Event), transfer_lexicon([event, Japanese], [event, Event])).
@treating(examine_someone, examine).
@treating(call_someone, call).
@treating(help_someone, help).

% お母様 is "your mother" and 母 is "my mother", unless something else says whose, or that there is one.
macro(determined(T), (context(T=[owner, _]) ; context(T=[det, _]) ; context(T=[number, _]) ; context(T=[amount, _]) ;
                      context(T=[clause, _]), context_below(possessor=_) ; same(T, obj), context([event, have]),
                      context(obj=[person, _]))).
transfer_rule([T=[respect, _]], []) :- @determined(T).
transfer_lexicon([respect, honorific], [owner, you]).
transfer_lexicon([respect, humble], [owner, i]).
macro(kin, mother).   macro(kin, father).    macro(kin, child).     macro(kin, son).       macro(kin, daughter).
macro(kin, parent).   macro(kin, brother).   macro(kin, sister).    macro(kin, sibling).   macro(kin, husband).
macro(kin, wife).     macro(kin, aunt).      macro(kin, uncle).     macro(kin, family).    macro(kin, relative).
macro(kin, friend).   macro(kin, grandmother).  macro(kin, grandfather).  macro(kin, grandchild).
macro(kin(K), reverse_transfer_rule([[person, K], [respect, honorific]], [T=[person, K], T=[owner, you]])).
macro(kin(K), reverse_transfer_rule([[person, K], [respect, humble]], [T=[person, K], T=[owner, i]])).
macro(kin(K), reverse_transfer_rule([obj=[person, K], obj=[respect, honorific]], [obj=[person, K]]) :-
    (context([event, have]), context(subj=[pronoun, you]), \+ context(obj=[owner, _]))).
macro(kin(K), reverse_transfer_rule([obj=[person, K], obj=[respect, humble]], [obj=[person, K]]) :-
    (context([event, have]), \+ context(obj=[owner, _]))).
@kin(@kin).
macro(personal(I), reverse_transfer_rule([[info, I], [respect, honorific]], [T=[info, I], T=[owner, you]])).
@personal(name).  @personal(address).  @personal(job).  @personal(age).  @personal(phone_number).  @personal(hobby).

% "My" and "your" are left out where they are the subject's or the patient's, or what the speaker is examining.
macro(speaker_acts, (context([act, offer]) ; context([act, suggest]) ; context(subj=[pronoun, i]), @examining)).
macro(examining,
      (context([event, examine]) ; context([event, look_at]) ; context([event, listen_to]) ; context([event, check]) ;
                  context([event, measure]) ; context([event, press]) ; context([event, confirm]))).
macro(own(P), (same(P, you), (@speaker_acts ; @asked, \+ context(subj=[pronoun, i]))
              ; same(P, i), @told, \+ context(subj=[pronoun, you]), \+ @speaker_acts
              ; context(subj=[pronoun, P]), (same(P, you) ; same(P, i), \+ @speaker_acts))).
macro(own_part(P), (@own(P) ; context(subj=[pronoun, P]), (same(P, he) ; same(P, she)))).
reverse_transfer_rule([], [[whose, P]]) :- @own_part(P).
reverse_transfer_lexicon([whose, P], [whose, P]) :- \+ @own_part(P).
macro(own_thing(T, P), (@own(P), \+ context(T=[person, _]))).
reverse_transfer_rule([], [T=[owner, P]]) :- @own_thing(T, P).
reverse_transfer_rule([[owner, P]], [T=[owner, P]]) :- \+ @own_thing(T, P).
% 血圧が高いです and 膝が腫れています are about the patient.
macro(patients(Sort, Key), transfer_rule([subj=[Sort, N]], [subj=[Sort, N], subj=[Key, patient]]) :-
    (\+ context(subj=[Key, _]), \+ context(subj=[det, _]), \+ context(subj=[clause, _]), \+ context(subj=[side, this]),
     \+ context(subj=[number, _]), \+ context(subj=[amount, _]), \+ context(subj=[quantity, _]),
     \+ context(subj=[respect, _]),
     \+ context(subj=[symptom, _]), \+ context(subj=[condition, _]), \+ context(subj=[test, _]),
     \+ context(subj=[procedure, _]),
     (context([event, be]) ; context([event, fare]) ; context([event, increase]) ; context([event, decrease])),
     context([act, _]))).
% 生年月日を教えてください
macro(particulars(I), transfer_rule([T=[info, I]], [[info, I], [owner, patient]]) :-
    (\+ (context(T=[owner, _]) ; context(T=[det, _]) ; context(T=[respect, _]) ; context(T=[clause, _]) ;
         context(T=[number, _]) ;
         context(T=[amount, _]) ; context([event, have]) ; context([event, exist])), context([act, _]),
         context([event, _]))).
@particulars(name).  @particulars(full_name).  @particulars(date_of_birth).  @particulars(age).  @particulars(address).
@particulars(phone_number).  @particulars(job).  @particulars(blood_type).
@patients(measure, owner).  @patients(function, owner).  @patients(body, whose).
