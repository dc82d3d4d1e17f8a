% Whose a thing is: implied by a humble or an honorific word, or left unsaid.

% お母様 is "your mother" and 母 is "my mother", unless something else says whose, or that there is one.
macro(determined(T), (@has([T=[owner, _], T=[det, _], T=[number, _], T=[amount, _]])
                     ; context(T=[clause, _]), context_below(possessor=_))).
transfer_rule([T=[respect, _]], []) :- @determined(T) ; same(T, obj), context([event, have]), context(obj=[person, _]).
transfer_lexicon([respect, honorific], [owner, you]).
transfer_lexicon([respect, humble], [owner, i]).

macro(honoured(Noun), reverse_transfer_rule([Noun, [respect, honorific]], [T=Noun, T=[owner, you]])).
macro(kin(K), @honoured([person, K])).
macro(kin(K), reverse_transfer_rule([[person, K], [respect, humble]], [T=[person, K], T=[owner, i]])).
% お子さんはいますか, 息子がいます
macro(kin(K), reverse_transfer_rule([obj=[person, K], obj=[respect, honorific]], [obj=[person, K]]) :-
    (context([event, have]), context(subj=[pronoun, you]), \+ context(obj=[owner, _]))).
macro(kin(K), reverse_transfer_rule([obj=[person, K], obj=[respect, humble]], [obj=[person, K]]) :-
    (context([event, have]), \+ context(obj=[owner, _]))).
@kin(mother).  @kin(father).  @kin(parent).   @kin(child).    @kin(son).    @kin(daughter).  @kin(grandchild).
@kin(brother). @kin(sister).  @kin(sibling).  @kin(husband).  @kin(wife).   @kin(aunt).      @kin(uncle).
@kin(family).  @kin(friend).  @kin(relative). @kin(grandmother).  @kin(grandfather).
@honoured([info, name]).  @honoured([info, address]).  @honoured([info, job]).  @honoured([info, phone_number]).
@honoured([info, age]).   @honoured([info, hobby]).
% 両親 is both.
transfer_rule([[person, parents]], [[person, parent], [count, plural]]).
macro(parents(Respect, Owner), reverse_transfer_rule([[person, parents], [respect, Respect]],
                                                     [T=[person, parent], T=[count, plural], T=[owner, Owner]])).
@parents(humble, i).  @parents(honorific, you).
% 彼は自分の薬を飲んでいます
transfer_lexicon([owner, own], [owner, P]) :- context(subj=[pronoun, P]), @personal(P).
transfer_lexicon([owner, own], [owner, patient]).
macro(own_again(P), reverse_transfer_rule([subj=[pronoun, P], obj=[owner, own]], [subj=[pronoun, P], obj=[owner, P]]) :-
    (context([act, _]), \+ context(obj=[person, _]))).
@own_again(he).  @own_again(she).
% Asked about "the family", it is the listener's.
reverse_transfer_rule([[person, family], [respect, honorific]], [T=[person, family]]) :-
    @asked, \+ @has([T=[owner, _], T=[clause, _], subj=[pronoun, he], subj=[pronoun, she], subj=[pronoun, they]]).
% 担当の医師 is the patient's own.
macro(carer, [doctor, nurse, specialist, surgeon, dentist, pharmacist, cardiologist, neurologist, dermatologist,
              urologist, gynaecologist, psychiatrist, eye_doctor, therapist, counsellor, physiotherapist]).
transfer_lexicon([owner, in_care], [owner, patient]).
reverse_transfer_rule([[person, C], [owner, in_care]], [T=[person, C], T=[owner, P]]) :-
    @one_of(C, @carer), \+ context(T=[quality, _]), (same(P, you), @asked ; same(P, i), @told),
    \+ @has([subj=[pronoun, he], subj=[pronoun, she], subj=[pronoun, they]]).

% "My" and "your" are left out where they are the subject's or the patient's, or what the speaker is examining.
% Beside another person they are kept: 彼は頭をぶつけました would be his own head.
macro(examining, (@has([[act, offer], [act, suggest]])
                 ; context(subj=[pronoun, i]), @event([examine, look_at, listen_to, check, measure, press, confirm]))).
macro(third_party, (context(subj=[person, _]) ; context(subj=[pronoun, Q]), @one_of(Q, [he, she, they, someone]))).
macro(own(P), (same(P, you), (@examining ; context(subj=[pronoun, you])
                              ; @asked, \+ context(subj=[pronoun, i]), \+ @third_party)
              ; same(P, i), \+ @examining,
                (context(subj=[pronoun, i]) ; @told, \+ context(subj=[pronoun, you]), \+ @third_party))).
macro(own_part(P), (@own(P) ; context(subj=[pronoun, P]), @one_of(P, [he, she]))).
reverse_transfer_rule([], [[whose, P]]) :- @own_part(P).
reverse_transfer_lexicon([whose, P], [whose, P]) :- \+ @own_part(P).
% A word such as "partner" implies whose.
macro(companion, [partner, boyfriend, girlfriend, roommate, neighbour, colleague, family_doctor]).
macro(own_thing(T, P), (@own(P), \+ (context(T=[person, C]), \+ @one_of(C, @companion)))).
reverse_transfer_rule([], [T=[owner, P]]) :- @own_thing(T, P).
reverse_transfer_rule([[owner, P]], [T=[owner, P]]) :- \+ @own_thing(T, P).

% 血圧が高いです and 膝が腫れています are about the patient.
macro(bare(T), \+ (@determined(T) ; @has([T=[whose, _], T=[respect, _], T=[clause, _], T=[quantity, _]]))).
macro(patients(Sort, Key), transfer_rule([subj=[Sort, N]], [subj=[Sort, N], subj=[Key, patient]]) :-
    (context([act, _]), @event([be, fare, increase, decrease]), @bare(subj),
     \+ @has([subj=[side, this], subj=[symptom, _], subj=[condition, _], subj=[test, _], subj=[procedure, _]]))).
@patients(measure, owner).  @patients(function, owner).  @patients(body, whose).
% With よ, what shows on the body is the listener's: 顔が赤いよ.
transfer_rule([subj=[body, B], pred=[quality, Q]], [subj=[body, B], subj=[whose, you], pred=[quality, Q]]) :-
    @news_to_you, @one_of(Q, [red, pale, swollen, inflamed, broken, infected, enlarged]), @bare(subj),
    \+ @has([subj=[side, this], subj=[symptom, _], subj=[condition, _]]).
% 生年月日を教えてください asks for the patient's.
macro(particular(I), transfer_rule([T=[info, I]], [[info, I], [owner, patient]]) :-
    (context([act, _]), context([event, _]), \+ @event([have, exist]), \+ @third_party, @bare(T))).
@particular(name).  @particular(full_name).  @particular(date_of_birth).  @particular(age).  @particular(address).
@particular(phone_number).  @particular(job).  @particular(blood_type).
% 体温を測りましょう is about the listener's, and 気管チューブを抜きます about the one that is in place.
transfer_rule([obj=[measure, M]], [obj=[measure, M], obj=[owner, you]]) :-
    context([event, measure]), @has([[act, offer], [act, suggest]]), @bare(obj), \+ context([conj, _]).
transfer_rule([obj=[device, D]], [obj=[device, D], obj=[det, the]]) :-
    context([event, remove]), @bare(obj), \+ context([conj, _]).
