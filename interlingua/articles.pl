% Articles and number. The normal form keeps them only where they say something. Backwards, every noun that has
% no other determiner is given an article, so that a language need only know how to say the, a and generic.

% A noun of these sorts means the same with any article and, unless it is `discrete`, in the singular or the plural.
macro(neutral, symptom).  macro(neutral, condition).  macro(neutral, @vital).  macro(neutral, @stuff).
macro(vital, function).  macro(vital, measure).  macro(vital, fluid).
macro(stuff, factor).  macro(stuff, drug).  macro(stuff, food).  macro(stuff, drink).  macro(stuff, substance).
macro(stuff, pastime).
% For these, "the" is kept except in a subject, and "a" is kept only in a subject.
macro(counted, person).  macro(counted, animal).  macro(counted, medicine).  macro(counted, test).
macro(counted, procedure).  macro(counted, device).  macro(counted, place).  macro(counted, occasion).
macro(counted, info).  macro(counted, thing).
macro(noun_sort, @neutral).  macro(noun_sort, @counted).

macro(has_neutral_noun(T),
      (context(T=[symptom, _]) ; context(T=[condition, _]) ; context(T=[function, _]) ; context(T=[measure, _]) ;
       context(T=[fluid, _]) ; context(T=[factor, _]) ; context(T=[drug, _]) ; context(T=[food, _]) ;
       context(T=[drink, _]) ; context(T=[substance, _]) ; context(T=[pastime, _]))).

% The symptoms and conditions that are declared `discrete`: "a lump" is not "lumps".
macro(among(Name, [Last]), same(Name, Last)).
macro(among(Name, [First, Next|Rest]), (same(Name, First) ; @among(Name, [Next|Rest]))).
macro(discrete(T),
      (context(T=[symptom, Name]), @among(Name, [lump, spot, sore, lesion, blister, mole, bruise, pimple, wart, cramp, spasm,
                                                 seizure, panic_attack, attack, side_effect]) ;
       context(T=[condition, Name]), @among(Name, [tumour, cyst, polyp, ulcer, abscess, stone, blood_clot, wound, cut, fracture,
                                                   heart_attack, stroke, miscarriage]))).
% "I have a problem" is not "I have problems", though a question or a denial is the same with either.
macro(complaint(T), (same(T, obj), context(obj=[condition, problem]), context([act, tell]), context([event, have]),
                     \+ context([polarity, not]), \+ context([conj, _]), \+ context(obj=[det, this]))).

% "My mother's medicine" is definite by itself.
macro(possessed(T), (context(T=[clause, _]), context_below(possessor=_))).

transfer_rule([[det, generic]], []).
transfer_rule([T=[det, the]], []) :- @has_neutral_noun(T) ; same(T, subj) ; @possessed(T).
transfer_rule([T=[det, a]], []) :- 
    @has_neutral_noun(T) ; \+ same(T, subj), \+ same(T, at), \+ same(T, to) ; context(T=[count, plural]).
transfer_rule([T=[count, plural]], []) :- @has_neutral_noun(T), \+ @discrete(T), \+ @complaint(T).
% An amount says all that there is to say of number: "a little bruising".
transfer_rule([T=[count, plural]], []) :-
    @has_neutral_noun(T), (context(T=[number, _]) ; context(T=[amount, _]) ; context(T=[quantity, _]) ; context(T=[det, all])).
% "A lot of lumps" are many, and "frequent seizures" are more than one.
transfer_rule([T=[quantity, a_lot]], [T=[amount, many]]) :- @discrete(T) ; context(T=[condition, problem]).
macro(repeated(Quality), transfer_rule([T=[quality, Quality]], [T=[quality, Quality], T=[count, plural]]) :-
    (@discrete(T), \+ context(T=[count, plural]), @undetermined(T))).
@repeated(frequent).
@repeated(occasional).
% "The same test" is definite by itself. Of medicine, the article keeps the number.
transfer_rule([T=[det, the]], []) :- context(T=[quality, same]), \+ context(T=[medicine, medicine]).
% "What kind of tablets?" "Episodes like this."
transfer_rule([T=[count, plural]], []) :- context(T=[det, what_kind]) ; context(T=[det, this_kind]).
% A place is "the" one unless it is said to be "a" one.
transfer_rule([at=[det, the]], []).
transfer_rule([to=[det, the]], []).
% "Any medicines" is "any medicine"; backwards it is plural.
transfer_rule([T=[count, plural], T=[medicine, medicine]], [T=[medicine, medicine]]) :-
    \+ context(T=[det, the]), \+ context(T=[det, this]), \+ context(T=[owner, _]), \+ same(T, subj).

% Backwards.
macro(undetermined(T), \+ (context(T=[det, _]) ; context(T=[owner, _]) ; context(T=[number, _]) ;
                           context(T=[amount, _]) ; context(T=[quantity, _]))).
macro(article(Sort, T, Article, Condition),
      reverse_transfer_rule([T=[Sort, N], T=[det, Article]], [T=[Sort, N]]) :- (@undetermined(T), Condition)).

@article(@noun_sort, T, the, @possessed(T)).

% "Does stress cause the pain?" "Does sleep help?"
macro(causing, (context([event, cause]) ; context([event, worsen]) ; context([event, relieve]))).
macro(kind_of_strain, (context(subj=[symptom, stress]) ; context(subj=[symptom, fatigue]) ; context(subj=[symptom, anxiety]) ;
                       context(subj=[symptom, hunger]))).

% "The pain is severe", "for the pain", "What causes the pain?"; but "I have a cough", "accompanied by nausea".
macro(given(T), (same(T, subj), \+ context([event, accompany]), \+ context([event, precede])
               ; same(T, obj), \+ @brings_in
               ; same(T, obj), context(since=[wh, how_long])
               ; same(T, obj), context([event, notice]), context(time=[wh, _])
               ; same(T, with), (context(obj=[symptom, _]) ; context(topic=[symptom, _])), \+ context([pronoun, someone]),
                 \+ context(with=[quality, _])
               ; same(T, for), \+ context([event, be_hospitalised]), \+ context([event, be_treated])
               ; same(T, because_of), \+ context([event, die]), \+ context([event, be_hospitalised])
               ; same(T, about) ; same(T, before) ; same(T, after) ; same(T, during) ; same(T, since)
               ; same(T, apart_from) ; same(T, than) ; same(T, possessor))).
macro(brings_in, (context([event, have]) ; context([event, exist]) ; context([event, notice]) ; context([event, develop]) ;
                  context([event, have_history]) ; context([event, have_family_history]) ; context([event, die]) ;
                  context([event, know_about]) ; context([event, complain_of]) ; context([event, find]) ; context([event, indicate]) ;
                  context([event, be_treated]) ; context([event, be_tested]) ; context([event, be_hospitalised]) ;
                  context([event, be_diagnosed]) ;
                  context([event, cause]), (\+ context(obj=[symptom, pain]) ; context(obj=[body, _]), context(subj=[pronoun, _])))).
@article(@ailment, T, the, (@given(T), \+ (same(T, subj), @causing, @kind_of_strain))).
@article(symptom, T, generic, (same(T, subj), @causing)).
@article(@ailment, _, a, true).

% "the blood pressure", "in the urine"; but "blood in the urine".
@article(fluid, T, a, (same(T, obj) ; same(T, topic) ; same(T, pred))).
@article(@vital, T, a, (same(T, obj), @brings_in)).
@article(function, T, generic, (same(T, subj), @causing ; same(T, of))).
@article(@vital, _, the, true).

% "I drink coffee", "with water"; but "Coffee helps", "allergic to penicillin", "avoid alcohol".
@article(@stuff, T, a, ((same(T, obj) ; same(T, with) ; same(T, topic) ; same(T, pred)), \+ context([link, what_about]),
                        \+ (same(T, obj), (context(pred=_) ; context([event, avoid]) ; context([event, like]) ;
                                           context([event, discontinue]) ; context([event, reduce]) ;
                                           context([event, tolerate]) ; context([event, be_exposed]) ;
                                           context([event, be_in_contact]))))).
@article(@stuff, _, generic, true).

% "The doctor came", "at the hospital"; but "I saw a doctor", "allergic to cats".
reverse_transfer_rule([T=[medicine, medicine], T=[det, a], T=[count, plural]], [T=[medicine, medicine]]) :-
    @undetermined(T), \+ same(T, subj), \+ context(T=[count, plural]).
reverse_transfer_rule([obj=[medicine, medicine], obj=[count, plural]], [obj=[medicine, medicine]]) :- context(obj=[det, which]).
@article(@counted, T, the, (same(T, subj) ; same(T, at) ; same(T, to))).
@article(@counted, T, generic, (context(T=[count, plural]), (same(T, before) ; same(T, after) ; same(T, during) ;
                                                            same(T, obj), context(pred=_)))).
@article(@counted, _, a, true).

% "At home" and "at school" have no article to keep.
macro(bare_place, home).  macro(bare_place, workplace).  macro(bare_place, school).  macro(bare_place, university).
macro(bare_place, abroad).  macro(bare_place, bed).  macro(bare_place, high_school).  macro(bare_place, nursery).
macro(without_article(Place), transfer_rule([T=[det, a], T=[place, Place]], [T=[place, Place]])).
@without_article(@bare_place).
% "Allergic to a cat" is "allergic to cats".
transfer_rule([obj=[count, plural]], []) :- context(obj=[animal, _]), context(pred=[quality, allergic]), @undetermined(obj).
reverse_transfer_rule([obj=[animal, A], obj=[count, plural], obj=[det, generic]], [obj=[animal, A]]) :-
    @undetermined(obj), context(pred=[quality, allergic]).
