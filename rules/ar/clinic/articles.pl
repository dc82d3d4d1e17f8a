% The article and number of ailments. The interlingua has neither, so they go by what the sentence is doing.

macro(history, @event([have_history, have_family_history])).
macro(in_general(T), (same(T, topic), context([link, what_about]) ; same(T, obj), @history)).
macro(plain(T), (\+ context(T=[clause, _]), \+ context(T=[quality, other]))).

% What is raised as a subject, given as an example or had in a history is named in general: "ماذا عن السعال؟"
reverse_transfer_rule([T=[det, the]], [T=[det, a]]) :-
    (@ailment(T), (@in_general(T) ; same(T, like)) ;
     same(T, topic), context([link, what_about]),
     (context(T=[count, plural]) ; context(T=[fluid, _]) ; @one_of(T, info, [family_history, medical_history]))),
    (\+ @history ; @plain(T)).
% So is a stage of life, a course that is finished, and a detail that everyone has: "أثناء الحمل", "تاريخ الميلاد؟"
reverse_transfer_rule([T=[det, the]], [T=[det, a]]) :-
    (same(T, before) ; same(T, during) ; same(T, after)), @one_of(T, occasion, [birth, pregnancy]), @plain(T) ;
    same(T, obj), context([event, finish]), context(T=[procedure, _]), @plain(T) ;
    same(T, topic), context([act, ask]), \+ context([polarity, not]),
    @one_of(T, info, [date_of_birth, name, first_name, surname, full_name, age, address, phone_number]).
% "حساسية من الأدوية"
reverse_transfer_rule([of=[det, the]], [of=[det, a]]) :-
    context(of=[medicine, medicine]), context_above([condition, allergy]), @plain(of).
% A cancer is named by its organ, in construct.
reverse_transfer_rule([T=[det, the], T=[condition, cancer]], [T=[det, a], T=[condition, cancer]]) :-
    context(T=[body, _]).
% A symptom that is already known has the article: "متى لاحظت البقعة لأول مرة؟", "مع الألم".
reverse_transfer_rule([obj=[det, the]], [obj=[det, a]]) :-
    context([event, notice]), context([timing, first]), context(obj=[symptom, _]).
reverse_transfer_rule([with=[det, the]], [with=[det, a]]) :-
    @ailment(with), \+ context(with=[quality, _]), \+ @afflicted.

% What is new has no article if it is described, listed or said to be there: "تعب شديد", "هل هناك غثيان؟"
reverse_transfer_rule([T=[det, bare]], [T=[det, a]]) :-
    \+ (@in_general(T), (\+ @history ; @plain(T))), \+ same(T, like), \+ same(T, of), \+ same(T, at), \+ same(T, to),
    \+ @retagged(T), \+ context([timing, first]),
    \+ (context(T=[quality, other]), same(T, obj), @unknown, \+ context_beside(_)),
    \+ (context(T=[condition, cancer]), context(T=[body, _])), \+ context(T=[count, plural]),
    \+ @one_of(T, condition, [change, improvement]), \+ context(T=[symptom, symptom]),
    (context(T=[quality, _]), \+ context(T=[quality, same]) ; @ailment(T), same(T, pred) ;
     context(T=[symptom, _]), context_beside(_), \+ same(T, with) ;
     same(T, obj), (@event([exist, cause, notice]) ; @history, context(T=[clause, _]) ;
                    context([event, have]), (context(T=[factor, _]) ; context(T=[food, _]) ; context(T=[drink, _])))).
% "هل يسبب ذلك ألمًا؟": with the article it would be "that pain".
reverse_transfer_rule([obj=[det, bare]], [obj=[det, the]]) :-
    context([event, cause]), @pointer(subj), @open, @ailment(obj).
% What is seen or complained of is new too: "هل رأيت أي تحسن؟"
reverse_transfer_rule([obj=[det, any]], [obj=[det, the]]) :-
    @event([see, complain_of, know_about]), @open, \+ context([modal, _]),
    (@one_of(obj, condition, [change, improvement]) ; context(obj=[symptom, _]), \+ context([event, know_about])).
reverse_transfer_rule([obj=[det, a]], [obj=[det, the]]) :-
    context([event, see]), \+ @open, @one_of(obj, condition, [change, improvement]).
% So is what was taken out: "أزالوا كتلة في الرقبة".
reverse_transfer_rule([obj=[det, a]], [obj=[det, the]]) :-
    context([event, remove]), context([tense, past]), @ailment(obj), context(obj=[body, _]),
    \+ context(obj=[condition, cancer]).
% "هل تعرضت لأي مواد أخرى؟"
reverse_transfer_rule([obj=[det, any], obj=[count, plural]], [obj=[det, generic]]) :-
    context(obj=[substance, substance]), \+ context_beside(_), (@open ; context_above([act, ask])).

% A question or a denial is about all of a kind, so a noun that can be counted is plural.
macro(vague, [condition, problem]).  macro(vague, [condition, disease]).  macro(vague, [condition, condition]).
macro(countable, @vague).
macro(countable, [condition, injury]).
macro(plural(Noun, T, From, To, Condition),
      reverse_transfer_rule([T=[det, To], T=Noun, T=[count, plural]], [T=[det, From], T=Noun]) :-
    (\+ context(T=[count, plural]), Condition)).
% "ماذا عن الكدمات؟", "تاريخ مرضي مع أمراض القلب"
macro(of_a_kind(T), (@in_general(T), (\+ @history ; @plain(T), (context(T=[body, _]) ; \+ @unspecific(T))))).
macro(unspecific(T), @one_of(T, condition, [problem, disease, condition])).
@plural(@countable, T, a, the, @of_a_kind(T)).
% "هل لديك أي أمراض مزمنة؟", "لا مشاكل أو إصابات"
macro(sought(T), (\+ @retagged(T), \+ @of_a_kind(T), \+ same(T, pred), \+ same(T, like),
                  (@open ; context_above(whether=_)))).
@plural(@vague, obj, a, any, (@sought(obj), @unknown, \+ context_beside(_))).
@plural(@vague, T, a, a, (@sought(T), (\+ same(T, obj) ; \+ @unknown ; context_beside(_)))).
% "هل تعلم بأي مشاكل طبية؟": no particular one is known, whatever the verb.
@plural(@vague, T, the, any, (@open,
    (same(T, obj), (@event([know_about, see]) ;
    @event([be_treated, be_tested, be_hospitalised, remember]), @widened(T)) ;
     same(T, subj), context([event, run_in_family]) ;
     same(T, for), \+ @retagged(T), (context([frequency, ever]) ; context(T=[quality, other]) ;
     context(T=[quality, medical]))))).
macro(widened(T), (context([frequency, ever]) ; context([timing, previously]) ; context(T=[quality, _]))).
% "ما الأمراض التي تعاني منها؟"
reverse_transfer_rule([cleft=[det, which], cleft=[condition, N], cleft=[count, plural], obj=[pronoun, gap]],
                      [obj=[det, which], obj=[condition, N]], [cleft:obj]) :-
    @unspecific(obj), \+ context(obj=[count, plural]), \+ context(obj=[clause, _]).
% "أقارب من المصابين بمشاكل صحية"
reverse_transfer_rule([afflicted=[det, a], afflicted=[condition, N], afflicted=[count, plural]],
                      [with=[det, a], with=[condition, N]]) :-
                      @afflicted, @unspecific(with), \+ context(with=[count, plural]).
% "التهابات متكررة"
@plural([condition, urinary_infection], T, a, bare, context(T=[quality, frequent])).
% "هل تقوم بأنشطة معينة؟"
@plural([factor, activity], obj, a, bare, context([event, do])).
