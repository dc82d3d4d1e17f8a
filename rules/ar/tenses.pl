% Tense and aspect, and the words that go with a negation.

bidirectional_transfer_lexicon([tense, T], [tense, T]).
bidirectional_transfer_lexicon([aspect, used_to], [aspect, used_to]).

% كان with the imperfect is the past of a state, a past habit, or an act in progress.
macro(state, (context([event, know]) ; context([event, know_about]) ; context([event, live]) ; context([event, want]) ;
              context([event, need]) ; context([event, weigh]) ; context([event, like]) ; context([event, think]) ;
              context([event, be_aged]) ; context([event, mean]) ; context([event, feel]) ; context([modal, want]))).
transfer_rule([[aspect, ongoing]], []) :-
    @state ; context([event, suffer]) ; context([event, perceive]) ; context([event, hurt]) ; context([modal, _]) ;
    context([event, be_followed]) ; context([event, be_in_contact]).
transfer_rule([[aspect, ongoing]], [[aspect, ongoing]]).
reverse_transfer_lexicon([aspect, ongoing], [aspect, ongoing]).
reverse_transfer_rule([[tense, past], [aspect, ongoing]], [[tense, past]]) :-
    @state, \+ context([aspect, _]), \+ context([frequency, ever]), \+ @event([feel, be_aged]), context([act, _]).

transfer_lexicon([aspect, habitual], [aspect, used_to]) :-
    (context([event, smoke]) ; context([event, work]) ; context([event, work_as]) ; context([event, exercise]) ;
     context(obj=[drink, alcohol])),
    context([act, _]), context([tense, past]), \+ context(when=_), \+ context(time=_), \+ context([polarity, not]).

% In a condition a state or a habit has كان: "إذا كنت تدخن". The grammar reads that as the present, in progress.
transfer_rule([[tense, present], [aspect, ongoing]], [[tense, present]]).
transfer_rule([[tense, unspoken], [aspect, ongoing]], [[tense, unspoken]]).

% "بدأت الحمى منذ يومين" is "ago", but "عانيت من الألم منذ يومين" still goes on.
macro(for_a_length, (context(since=[unit, _]) ; context(since=[length, _]) ; context(since=[wh, _]))).
macro(lasting, (context([event, suffer]) ; context([event, perceive]) ; context([event, be]) ;
      context([polarity, not]))).
transfer_lexicon([tense, past], [tense, present]) :- @for_a_length, @lasting.
tag_transfer_rule(since, ago) :- context([tense, past]), @for_a_length, \+ @lasting.

% "أبدًا" needs its negation. "لم أعد أدخن" is past in form.
transfer_lexicon([frequency, never], [frequency, ever]) :- context([polarity, not]).
transfer_rule([[frequency, never]], [[polarity, not], [frequency, ever]]) :-
    \+ context([tense, _]), \+ context([event, _]).
reverse_transfer_lexicon([frequency, never], [frequency, ever]) :- context([polarity, not]), context([event, _]).
reverse_transfer_rule([[frequency, never]], [[polarity, not], [frequency, ever]]) :- \+ context([event, _]).
transfer_rule([[tense, past], [phase, no_longer]], [[tense, present], [phase, anymore]]) :- context([polarity, not]).
reverse_transfer_rule([[tense, past], [phase, no_longer]], [[tense, present], [phase, anymore]]) :-
    \+ context([modal, _]).

% يمكن asks for leave as well as ability.
reverse_transfer_lexicon([modal, can], [modal, may]) :- context([act, ask]), context(subj=[pronoun, i]).

% "قام بـ" only carries the tense.
transfer_rule([[light, verb]], []).

% ولا is "or" after a denial, and between the alternatives of a question. "أدخن ولا أشرب" is two sentences.
transfer_lexicon([conj, nor], [conj, or]) :-
    context([polarity, not]) ; context([act, ask]), (context([event, _]) ; \+ context([tense, _])).

% مؤخرًا looks back, and الآن is this moment: "أسعل في الآونة الأخيرة", "هل تدخن حاليًا؟"
@variant(timing, of_late, recently, context([tense, present])).
@variant(moment, currently, now, (context(time=[moment, now]), context([tense, present]), \+ context([modal, _]),
    @event([smoke, vape, drink, work, work_as, study, live, take, use, consume, exercise, breastfeed]))).
% "متى يكون الألم أسوأ؟"
@variant(event, be_at_times, be, (context([tense, present]), context(time=[wh, _]), context(pred=[quality, _]))).

% "بوتيرة أعلى من المعتاد" is one phrase.
@variant(standard, wont, usual, @one_of(null, frequency, [more_often, less_often])).
