% Words that go with a negation or a question, and the は that marks what is denied or asked about.

macro(denied, (context([polarity, not]) ; context([polarity, partial]))).
macro(asks_what, (context([wh, _]) ; context([det, which]) ; context([det, what_kind]) ; context([amount, how_many]))).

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
macro(bare_under_not(T),
      (context([polarity, not]), \+ context_beside(_), \+ context(T=[clause, _]), \+ context(T=[det, _]),
                          \+ context(T=[focus, _]), \+ (context(T=[quality, Q]), \+ same(Q, other)),
                          (same(T, subj) ; same(T, obj) ; same(T, topic) ; same(T, recipient) ; same(T, in)))).
macro(indefinite(Some, Negative), reverse_transfer_rule([[pronoun, Negative]], [T=[pronoun, Some]]) :-
    @bare_under_not(T)).
macro(indefinite(Some, _), reverse_transfer_lexicon([pronoun, Some], [pronoun, Some])).
@indefinite(something, nothing).
@indefinite(someone, nobody).
reverse_transfer_lexicon([spot, nowhere], [spot, somewhere]) :-
    context([polarity, not]), context([tense, _]), \+ context([conj, _]).
reverse_transfer_lexicon([degree, not_very], [degree, very]) :- context([polarity, not]), context(pred=[degree, very]).
reverse_transfer_lexicon([frequency, not_often], [frequency, often]) :- context([polarity, not]).
reverse_transfer_lexicon([manner, not_much], [manner, a_lot]) :- context([polarity, not]).
transfer_rule([[emphasis, at_all]], []) :- context([polarity, not]).
% めったに吸いません is "I rarely smoke."
transfer_rule([[frequency, hardly], [polarity, not]], [[frequency, rarely]]) :-
    \+ context([modal, _]), \+ context([event, be]).

% A plain negation is inside いつも and すべて: いつも痛くない is "never". わけではない puts it outside.
macro(universal, (context([pronoun, everything]) ; context([pronoun, everyone]) ; context([det, all]) ;
                  context([frequency, always]))).
macro(partial, (@universal, context([tense, _]), \+ context([frequency, ever]), \+ context([modal, must]),
                \+ context([modal, should]))).
transfer_rule([[frequency, always], [polarity, not]], [[frequency, ever], [polarity, not]]).
transfer_lexicon([polarity, partial], [polarity, not]).
reverse_transfer_rule([[polarity, partial]], [[polarity, not]]) :- @partial.
reverse_transfer_lexicon([frequency, not_always], [frequency, always]) :- context([polarity, not]), \+ @partial.
reverse_transfer_lexicon([frequency, F], [frequency, F]) :- \+ same(F, ever).

% まだ is "still" or "yet", and もう is "already" or "any more".
macro(phase(Word, Positive, _), transfer_lexicon([phase, Word], [phase, Positive]) :- \+ @denied).
macro(phase(Word, _, Negative), transfer_lexicon([phase, Word], [phase, Negative]) :- @denied).
macro(phase(Word, Positive, _), reverse_transfer_lexicon([phase, Word], [phase, Positive])).
macro(phase(Word, _, Negative), reverse_transfer_lexicon([phase, Word], [phase, Negative])).
@phase(mada, still, yet).
@phase(mou, already, anymore).
bidirectional_transfer_lexicon([phase, again], [phase, again]).

% "Or" is `nor` under a negation (熱も咳も), and `list` in a question (熱や咳; 鋭いですか、それとも鈍いですか).
transfer_lexicon([conj, nor], [conj, or]) :- @denied.
transfer_lexicon([conj, nor], [conj, and]).
reverse_transfer_lexicon([conj, nor], [conj, or]) :- context([polarity, not]), \+ @partial.
reverse_transfer_lexicon([conj, list], [conj, or]) :- context([act, ask]).

% 熱はありますか, 熱はありません: the object of a denial takes は, and so does that of a bare question.
transfer_rule([[theme, object]], []).
macro(plain_object, (context(obj=_), context([tense, _]), \+ context(obj=[pronoun, _]), \+ context([addition, also]),
                     \+ context([frequency, _]), \+ context([modal, _]), \+ context([stage, _]), \+ context([hedge, _]),
                     \+ context([event, be]), \+ context([event, be_aged]), \+ @causing, \+ context(obj=[focus, _]))).
macro(causing, (context([event, cause]) ; context([event, accompany]) ; context([event, bother]) ;
                context([event, wake]))).
macro(survey, (context([event, have]) ; context([event, exist]) ; context([event, drink]))).
reverse_transfer_rule([[act, tell], [theme, object]], [[act, tell]]) :-
    context([polarity, not]), @plain_object, \+ context([conj, or]), (context(subj=[pronoun, _]) ; \+ context(subj=_)).
reverse_transfer_rule([[act, A], [theme, object]], [[act, A]]) :-
    (same(A, ask) ; same(A, check), context([polarity, not]), \+ context([conj, or])), @survey, @plain_object,
    (context(subj=[pronoun, you]) ; \+ context(subj=_)),
    \+ (context([wh, _]) ; context([det, which]) ; context([det, what_kind])),
    \+ (context(when=_) ; context(since=_) ; context(rate=_) ; context(per=_) ; context(after=_) ;
        context(time=[daypart, _])).
