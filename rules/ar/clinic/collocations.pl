% Words of which Arabic has several for one concept: the choice goes by the words around them.

% Verbs.
% What is not swallowed is taken with أخذ: "آخذ البخاخ".
transfer_lexicon([event, take_in], [event, take]).
reverse_transfer_lexicon([event, take_in], [event, take]) :-
    context(obj=[medicine, inhaler]) ; context(obj=[medicine, puff]) ; context(obj=[medicine, spray]) ;
    context(obj=[medicine, nasal_spray]) ; context(obj=[medicine, eye_drops]) ; context(obj=[medicine, vaccine]) ;
    context(obj=[medicine, suppository]) ; context(obj=[drug, insulin]) ;
    @one_of(obj, medicine, [cream, ointment, gel, lotion, patch, drops]).
% A remedy avails, where a part of the body works: "لم ينفع الدواء".
transfer_lexicon([event, avail], [event, work_well]).
reverse_transfer_lexicon([event, avail], [event, work_well]) :-
    \+ context(subj=[body, _]), \+ context(subj=[function, _]).
% "هل تعمل الكليتان جيدًا؟", "هل يتم التبرز بشكل طبيعي؟"
bidirectional_transfer_lexicon([event, operate], [event, work_well]) :- context(subj=[body, _]), context(manner=_).
transfer_lexicon([event, proceed], [event, work_well]) :- context(subj=[function, _]), context(manner=_).
reverse_transfer_lexicon([event, proceed], [event, work_well]) :-
    @one_of(subj, function, [bowel_habit, urination, digestion, swallowing]), context(manner=_).
% A treatment or an occasion goes well, where a person is well: "سار العلاج جيدًا".
transfer_lexicon([event, go_along], [event, fare]) :- \+ context(subj=[person, _]), \+ @one_of(subj, pronoun,
    [i, you, he, she, we, they, patient]).
reverse_transfer_lexicon([event, go_along], [event, fare]) :-
    context(subj=[procedure, _]) ; context(subj=[test, _]) ; context(subj=[occasion, _]) ; context(subj=[info, job]) ;
    context(subj=[pronoun, everything]), context(manner=[manner, _]).
% "هل تتعاطى المخدرات؟"
@variant(event, abuse, use, @one_of(obj, substance,
    [recreational_drug, illegal_drug, injected_drug, hard_drug, cannabis, cocaine, heroin, ecstasy])).
% A treatment that is given is received: "تلقيت حقنة".
transfer_lexicon([event, receive], [event, undergo]) :- context(obj=[procedure, _]).
reverse_transfer_lexicon([event, receive], [event, undergo]) :-
    @one_of(obj, procedure, [injection, vaccination]), \+ context([conj, _]).
% فعل is for what has no name: "ما الأنشطة التي تقوم بها؟"
@variant(event, carry_out, do, ((context(obj=[det, which]) ;
    context(obj=[det, what_kind])), \+ context(obj=[pastime, _]))).
% "دعني أعاين أذنك"
@variant(event, inspect, check, (context(obj=[body, _]), \+ @ailment(obj) ; @one_of(obj, pronoun, [you, he, she]))).
% The listener confirms a detail, and the speaker makes sure of it: "هل يمكنني أن أتأكد من اسمك؟"
transfer_lexicon([event, ascertain], [event, confirm]) :- context(obj=[info, _]), context(obj=[owner, you]).
transfer_lexicon([event, ascertain], [event, check]).
reverse_transfer_lexicon([event, ascertain], [event, confirm]) :-
    context(obj=[owner, you]), (@one_of(subj, pronoun, [i, we]) ; context([act, offer])).
% "هل يخفف هذا من الألم؟": without من it would be "this pain".
@variant(event, ease, relieve, (@pointer(subj), @ailment(obj))).
% "زدنا الجرعة"
@variant(event, raise, raise_dose, context(obj=[medicine, dose])).
% "هل تخرج دمًا عندما تسعل؟"
bidirectional_transfer_lexicon([event, bring_up], [event, cough_up]) :-
    context_below([event, cough]) ; context(with=[symptom, cough]).
% A patient who complains of a symptom has it; of another person it is a report.
transfer_lexicon([event, complain], [event, complain_of]) :- @one_of(subj, pronoun, [he, she, they]).
transfer_lexicon([event, complain], [event, have]).
reverse_transfer_lexicon([event, complain], [event, complain_of]) :- @one_of(subj, pronoun, [he, she, they]).
% "أي نوع من السرطان لديك تاريخ عائلي معه؟"
@variant(event, family_history_with, have_family_history, (context(obj=[wh, _]) ; context(obj=[det, which]) ;
    context(obj=[det, what_kind]) ; context(obj=[pronoun, gap]))).

% Adjectives and adverbs.
transfer_lexicon([quality, profuse], [quality, heavy]).
reverse_transfer_rule([T=[quality, profuse]], [T=[quality, heavy]]) :-
    \+ context([thing, _]), \+ context([pronoun, something]).
transfer_lexicon([quality, wholesome], [quality, healthy]).
reverse_transfer_rule([T=[quality, wholesome]], [T=[quality, healthy]]) :- context([food, _]) ; context([function, _]).
% "ليس شديدًا إلى هذا الحد"
bidirectional_transfer_lexicon([degree, that_much], [degree, too]) :- context([polarity, not]).
% Only an ailment gets lighter: "النظر أحسن".
macro(improved(Own, Concept), @variant(quality, Own, Concept, \+ @ailment(subj))).
@improved(better, milder).  @improved(much_better, much_milder).  @improved(slightly_better, slightly_milder).
% "فقدان وزن ملحوظ", "كسر محتمل", "حمى خلال الفترة الأخيرة"
macro(attribute(Own, Concept, T, Condition), reverse_transfer_rule([T=[quality, Own]], [T=[quality, Concept]]) :-
    Condition).
macro(attribute(Own, Concept, _, _), transfer_lexicon([quality, Own], [quality, Concept])).
@attribute(marked, major, T, (context(T=[symptom, _]) ; @one_of(T, condition, [change, improvement]))).
@attribute(worth_mention, major, T, (context(T=[pronoun, something]), @open)).
@attribute(suspected, possible, T, @ailment(T)).
@attribute(of_late, recent, T, (context(T=[det, a]), \+ context(T=[body, _]), \+ context(T=[clause, _]))).
% A question asks whether all is well: "هل تأكل بشكل جيد؟"
bidirectional_transfer_lexicon([manner, all_right], [manner, fairly_well]) :- @asked, \+ @event([fare, feel]).
transfer_lexicon([manner, all_right], [manner, well]).
% "الوضع أفضل"
macro(improving(Own, Concept), @variant(manner, Own, Concept, (context([event, fare]), context(subj=[pronoun, it]),
    context([tense, present]), \+ context([polarity, not])))).
@improving(improved, better).  @improving(much_improved, much_better).
% The scale is said once: "سبعة على مقياس من صفر إلى عشرة".
bidirectional_transfer_lexicon([mark, N], [score, N]) :- context([scale, _]).

% Prepositions that go with one verb: "تعافى من", "كيف حالك مع".
transfer_lexicon([event, be_cured], [event, recover]) :- \+ context(obj=_).
reverse_tag_transfer_rule(obj, because_of) :-
    context([event, recover]), \+ context(because_of=[drug, _]), \+ context(because_of=[medicine, _]),
    \+ context(because_of=[factor, _]), \+ context(because_of=[pastime, _]).
tag_transfer_rule(obj, because_of) :- context([event, recover]).
reverse_tag_transfer_rule(with, about) :- context([event, fare]).
tag_transfer_rule(with, about) :- context([event, fare]), \+ context(with=[person, _]).
% "كيف تشعر بشأن ذلك؟", "راجعت الطبيب بشأن السعال"
tag_transfer_rule(regarding, for) :- context([event, consult]).
tag_transfer_rule(regarding, about) :- context(regarding=_), \+ context([event, consult]).
reverse_tag_transfer_rule(regarding, about) :- context([event, feel]).
reverse_tag_transfer_rule(regarding, for) :- context([event, consult]), @stated(for), (@ailment(for) ; @pointer(for)).
% "كيف حالك معها؟", "كيف تشعر بشأنها؟": the rule for several things names their tag, so the ones above do not reach it.
macro(of_several(Own, Tag, Event),
      reverse_transfer_rule([Own=[pronoun, it], Own=[count, plural]], [Tag=[pronoun, it], Tag=[count, plural]]) :-
          context([event, Event])).
@of_several(with, about, fare).
@of_several(regarding, about, feel).
@of_several(regarding, for, consult).
% "ضع الكريم على الجلد"
tag_transfer_rule(on, loc) :- context(on=_).
reverse_tag_transfer_rule(on, loc) :-
    @event([apply, wear]), context(loc=[body, _]), @stated(loc),
    \+ context(loc=[relation, _]), \+ context(loc=[spot, _]).
% "عالجوه من الربو"
tag_transfer_rule(cured_of, for) :- context([event, treat]).
reverse_tag_transfer_rule(cured_of, for) :-
    context([event, treat]), context(obj=[pronoun, _]), @ailment(for), @stated(for).
% "أحد من المصابين بالربو"
macro(people, (@one_of(obj, pronoun, [someone, anyone]) ; @one_of(topic, pronoun, [someone, anyone]) ;
               context(obj=[person, _]), @event([have, exist, be_in_contact, know]))).
tag_transfer_rule(afflicted, with) :- @people.
macro(afflicted, (@people, @ailment(with), @stated(with))).
reverse_tag_transfer_rule(afflicted, with) :- @afflicted.
% A rule that names one of these tags would leave its element behind.
macro(retagged(T), (same(T, with), @afflicted ; same(T, for), @event([consult, treat]))).
% معه would be "with him", and مع ذلك "nevertheless".
transfer_lexicon([pronoun, meanwhile], [pronoun, it]).
reverse_transfer_rule([with=[pronoun, meanwhile]], [with=[pronoun, it]]) :-
    (context(obj=[symptom, _]), @event([have, exist, notice]) ; context(topic=[symptom, _])),
    \+ context([symptom, side_effect]).
