% Words that go with a negation or a question, and the は that marks what is denied or asked about.

% 何も, 誰も and どこにも need a negation.
macro(negative(Key, Negative, Some), transfer_lexicon([Key, Negative], [Key, Some]) :- context([polarity, not])).
@negative(pronoun, nothing, something).
@negative(pronoun, nobody, someone).
@negative(spot, nowhere, somewhere).
@negative(frequency, never, ever).
@negative(frequency, not_often, often).
@negative(frequency, not_always, always).
@negative(degree, not_very, very).
@negative(manner, not_much, a_lot).
@negative(manner, not_very_well, very_well).
macro(bare_under_not(T),
      (context([polarity, not]), @one_of(T, [subj, obj, topic, recipient, in]), \+ context_beside(_),
       \+ @has([T=[clause, _], T=[det, _], T=[focus, _]]), \+ (context(T=[quality, Q]), \+ same(Q, other)))).
macro(indefinite(Some, Negative), reverse_transfer_rule([[pronoun, Negative]], [T=[pronoun, Some]]) :-
    @bare_under_not(T)).
macro(indefinite(Some, _), reverse_transfer_lexicon([pronoun, Some], [pronoun, Some])).
@indefinite(something, nothing).
@indefinite(someone, nobody).
reverse_transfer_lexicon([spot, nowhere], [spot, somewhere]) :-
    context([polarity, not]), context([tense, _]), \+ context([conj, _]).
reverse_transfer_lexicon([degree, not_very], [degree, very]) :- context([polarity, not]), context(pred=[degree, very]).
% とてもよくない would be "very bad", and ひどすぎない is not how "not too bad" is said.
reverse_transfer_lexicon([degree, D], [degree, D]) :- \+ same(D, very).
reverse_transfer_rule([[degree, very]], [T=[degree, very]]) :- \+ (same(T, pred), context([polarity, not])).
macro(verdict, (context(pred=[quality, Q]), @one_of(Q, [severe, poor, good, painful]))).
transfer_lexicon([degree, not_so], [degree, too]) :- context([polarity, not]), @verdict.
transfer_lexicon([degree, not_so], [degree, very]) :- context([polarity, not]).
reverse_transfer_lexicon([degree, not_so], [degree, too]) :- context([polarity, not]), @verdict.
reverse_transfer_lexicon([frequency, not_often], [frequency, often]) :- context([polarity, not]).
reverse_transfer_lexicon([manner, not_much], [manner, a_lot]) :- context([polarity, not]).
reverse_transfer_lexicon([manner, not_very_well], [manner, very_well]) :- context([polarity, not]).
transfer_rule([[emphasis, at_all]], []) :- context([polarity, not]).
% めったに吸いません is "I rarely smoke."
transfer_rule([[frequency, hardly], [polarity, not]], [[frequency, rarely]]) :-
    \+ context([modal, _]), \+ context([event, be]).

% 1錠しか飲んでいません is "I take only one tablet."
transfer_rule([T=[focus, nothing_but], null=[polarity, not]], [T=[focus, only]]).

% A plain negation is inside いつも and すべて: いつも痛くない is "never", and 全部飲まなかった is "took none", which
% is refused. わけではない puts the negation outside, and so does は.
macro(total(T), @has([T=[pronoun, everything], T=[pronoun, everyone], T=[pronoun, both], T=[det, all], T=[det, each],
                      T=[medicine, every_dose]])).
macro(forbids, @has([[frequency, ever], [modal, must], [modal, should]])).
macro(partial, ((@total(_) ; @has([[frequency, always], every=_])), context([tense, _]), \+ @forbids)).
transfer_rule([[frequency, always], [polarity, not]], [[frequency, ever], [polarity, not]]).
transfer_lexicon([polarity, not], [polarity, not]) :-
    \+ ((@total(subj) ; @total(obj)), \+ @has([[theme, contrast], [conj, but]]), \+ @forbids).
transfer_lexicon([polarity, partial], [polarity, not]).
reverse_transfer_lexicon([polarity, partial], [polarity, not]) :- @partial.
reverse_transfer_lexicon([polarity, not], [polarity, not]).
reverse_transfer_rule([[act, instruct], [theme, contrast]], [[act, instruct]]) :- context([polarity, not]), @total(obj).
reverse_transfer_lexicon([frequency, not_always], [frequency, always]) :- context([polarity, not]), \+ @partial.
reverse_transfer_lexicon([frequency, F], [frequency, F]) :- \+ same(F, ever).

% まだ is "still" or "yet", and もう is "already" or "any more".
macro(phase(Word, Positive, _), transfer_lexicon([phase, Word], [phase, Positive]) :- \+ @denied).
macro(phase(Word, _, Negative), transfer_lexicon([phase, Word], [phase, Negative]) :- @denied).
macro(phase(Word, Positive, _), reverse_transfer_lexicon([phase, Word], [phase, Positive])).
macro(phase(Word, _, Negative), reverse_transfer_lexicon([phase, Word], [phase, Negative])).
@phase(mada, still, yet).
@phase(mou, already, anymore).
% また would be outside a negation.
bidirectional_transfer_lexicon([phase, again], [phase, again]) :- \+ @denied.
bidirectional_transfer_lexicon([phase, never_again], [phase, again]) :- @denied.

% "Or" is `nor` under a negation (熱も咳も), and `list` in a question (熱や咳; 鋭いですか、それとも鈍いですか).
transfer_lexicon([conj, nor], [conj, or]) :- @denied.
transfer_lexicon([conj, nor], [conj, and]).
reverse_transfer_lexicon([conj, nor], [conj, or]) :- context([polarity, not]), \+ @partial.
reverse_transfer_lexicon([conj, list], [conj, or]) :- context([act, ask]).

% 熱はありますか, 熱はありません: the object of a denial takes は, and so does that of a bare question.
transfer_rule([[theme, _]], []).
macro(plain_object,
      (context(obj=_), context([tense, _]), \+ @partial, \+ @event([be, be_aged, cause, accompany, bother, wake]),
       \+ (context(obj=[pronoun, P]), \+ (same(P, it), context([event, have])),
           \+ @has([obj=[clause, _], obj=[det, this_kind], [conj, or]])),
       \+ @has([obj=[focus, _], [addition, also], [frequency, _], [modal, _], [stage, _], [hedge, _]]))).
macro(bare_question,
      (@event([have, exist, drink, have_history, have_family_history]),
       (context(subj=[pronoun, you]) ; \+ context(subj=_)),
       \+ @has([[wh, _], [det, which], [det, what_kind], when=_, since=_, rate=_, per=_, after=_, time=[daypart, _]]))).
reverse_transfer_rule([[act, tell], [theme, object]], [[act, tell]]) :-
    context([polarity, not]), @plain_object, \+ context([conj, or]), (context(subj=[pronoun, _]) ; \+ context(subj=_)).
reverse_transfer_rule([[act, A], [theme, object]], [[act, A]]) :-
    (same(A, ask) ; same(A, check), context([polarity, not]), \+ context([conj, or])), @plain_object, @bare_question.
% 足首が腫れます, 頭痛が再発しました: a new complaint takes が.
macro(complaint, (context(subj=[body, _]), (@event([swell, itch, bleed]) ; context(pred=[quality, Q]),
                      @one_of(Q, [swollen, numb, stiff, itchy, red, tight, broken, inflamed, infected, dry]))
                 ; context(subj=[symptom, _]), @event([come_back, get_worse, occur, spread])
                 ; context(subj=[person, _]), @has([subj=[quality, other], subj=[det, a]]), \+ @stative)).
reverse_transfer_rule([[act, tell], [theme, news]], [[act, tell]]) :-
    @complaint, \+ @has([[polarity, not], [addition, also], [link, but], subj=[det, this], subj=[focus, _]]).
% "Not my brother" and "not the knee" say that it is another, not that there is none.
reverse_transfer_rule([[polarity, not], [theme, identity]], [[polarity, not]]) :-
    @has([topic=[owner, _], topic=[det, this], topic=[det, the], topic=[body, _], topic=[region, _]]),
    \+ @has([topic=[symptom, _], topic=[condition, _], topic=[procedure, _], topic=[test, _]]).
