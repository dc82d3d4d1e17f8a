% Words that soften or stress, and whose sense depends on the rest of the clause: just, only, really, kind of, okay.

% In a request, a wish or a state of mind, "just" only softens.
macro(softens, (context([act, request]) ; context([act, offer]) ; context([act, suggest]) ; context([act, instruct]) ;
                context([act, ask]), context([modal, _]) ; context([modal, want]) ; context([modal, have_to]) ;
                context([tense, future]) ; context([aspect, prospective]) ; context([modal, can]), context([polarity, not]) ;
                context([event, hope]) ; context([event, think]) ; context([event, know]) ; context([event, feel]) ;
                context([event, be]), context(pred=[quality, _]), \+ context(pred=[symptom, _]), \+ context(when=_), \+ context(time=_))).
macro(counted(T), (context(T=[number, _]) ; context(T=[amount, a_few]))).
macro(done, ((context([tense, past]) ; context([tense, perfect])), \+ context([aspect, _]), \+ context([modal, _]))).
macro(momentary, (context([event, eat]) ; context([event, vomit]) ; context([event, measure]) ; context([event, check]) ;
                  context([event, wake_up]) ; context([event, say]) ; context([event, tell]) ; context([event, urinate]) ;
                  context([event, mention]) ; context([stage, start]) ; context([event, start]))).
macro(change_of_life, (context([stage, stop]) ; context([event, marry]) ; context([event, move_house]) ; context([event, retire]) ;
                       context([event, quit]) ; context([event, begin]) ; context([event, finish]) ;
                       context([event, return]) ; context([event, be_diagnosed]))).
macro(undated, \+ (context(manner=_) ; context(when=_) ; context(time=_) ; context(ago=_))).
transfer_rule([null=[focus, just]], []) :- @softens, \+ @counted(obj).
% "I just ate" is a moment ago, and "I just stopped smoking" is recently. "I just had a scan" may be "only", and is refused.
transfer_rule([null=[focus, just]], [null=[timing, just_now]]) :- @done, @momentary, @undated.
transfer_rule([null=[focus, just]], [null=[timing, recently]]) :- @done, @change_of_life, @undated.
% "I just take vitamins." "It just hurts when I walk."
transfer_rule([null=[focus, just]], [null=[focus, only]]) :-
    (\+ @softens ; @counted(obj)), (\+ (@done) ; context([event, be])), \+ context(after=_), \+ context(before=_),
    (\+ context([event, hurt]) ; context(when=_) ; context(time=_)).
% "Just at night." "Just after" is about the time, and is refused.
transfer_rule([T=[focus, just]], [T=[focus, only]]) :- \+ same(T, null), \+ same(T, after), \+ same(T, before).
% With a stated amount, "only" says no more than that it is small: "I only smoke two a day", "He was only forty".
macro(amount_stated, (@counted(obj) ; @counted(rate) ; @counted(duration) ; @counted(ago) ; context(manner=[manner, a_little]))).
transfer_rule([null=[focus, only]], []) :-
    @amount_stated, \+ context([act, instruct]), \+ context([modal, _]), \+ context(when=_), \+ context(if=_), \+ context(time=_).
transfer_rule([null=[focus, just]], []) :- context([event, be_aged]).

% "It really hurts" is a degree. "I don't really know" and "I really need it" are not; "I don't really smoke" is refused.
transfer_rule([[emphasis, really]], [manner=[manner, a_lot]]) :-
    \+ context([polarity, not]), \+ context(manner=_),
    (context([event, hurt]) ; context([event, relieve]) ; context([event, bother]) ; context([event, help]) ;
     context([event, get_worse]) ; context([event, get_better]) ; context([event, affect])).
transfer_rule([[emphasis, really]], []) :-
    context([event, know]) ; context([event, remember]) ; context([event, understand]) ; context([event, notice]) ;
    context([event, need]) ; context([modal, _]), \+ @hardly ; context([event, think]) ; context(pred=[quality, sure]).
% "I can't really see" is "I can't see well", and "It doesn't really work" is "It doesn't work well".
transfer_rule([[emphasis, really]], [manner=[manner, well]]) :- context([event, work_well]), \+ context(manner=_).
macro(hardly, (context([modal, can]), context([polarity, not]),
               (context([event, see]) ; context([event, hear]) ; context([event, walk]) ; context([event, move]) ;
                context([event, sleep]) ; context([event, eat]) ; context([event, breathe]) ; context([event, bend])))).
transfer_rule([[emphasis, really]], [manner=[manner, well]]) :- @hardly, \+ context(manner=_).
macro(absolute, normal).  macro(absolute, fine).  macro(absolute, constant).  macro(absolute, stable).
macro(absolute, regular).  macro(absolute, sure).  macro(absolute, clear).
transfer_rule([T=[emphasis, wholly]], []) :- context(T=[quality, @absolute]), \+ context([polarity, not]).
% "It doesn't really help" is "It doesn't help much".
transfer_rule([[emphasis, really]], [manner=[manner, a_lot]]) :-
    context([polarity, not]), \+ context(manner=_),
    (context([event, hurt]) ; context([event, relieve]) ; context([event, bother]) ; context([event, help]) ;
     context([event, drink]) ; context([event, smoke]) ; context([event, exercise]) ; context([event, affect])).

% "It kind of hurts" is a little. With any other verb the speaker is only choosing words.
macro(gradable, (context([event, hurt]) ; context([event, relieve]) ; context([event, bother]) ; context([event, itch]) ;
                 context([event, swell]) ; context([event, get_worse]) ; context([event, get_better]))).
transfer_rule([[emphasis, kind_of]], [manner=[manner, a_little]]) :- @gradable, \+ context(manner=_).
transfer_rule([[emphasis, kind_of]], []) :-
    context([event, come_and_go]) ; context([event, spread]) ; context([event, start]) ; context([event, run_in_family]) ;
    context([event, think]) ; context([event, vary]).

% "Can you hear me OK?" In "I will check it okay?" the word is a question of its own.
transfer_lexicon([manner, okay], [manner, fairly_well]) :-
    \+ context([event, come_back]),
    \+ (context([act, ask]), context(subj=[pronoun, i]), (context([tense, future]) ; context([aspect, prospective]))).
reverse_transfer_lexicon([manner, okay], [manner, fairly_well]) :- context([event, _]).

% "Does it seem to help?" asks whether it helps, and what "looks normal" to an examiner is normal.
transfer_rule([[hedge, seemingly]], []) :- context([act, ask]).
transfer_lexicon([hedge, seemingly], [hedge, apparently]).
transfer_rule([[hedge, on_examination]], []) :-
    context([act, ask]) ; context(pred=[quality, normal]) ; context(pred=[quality, fine]) ; context(pred=[quality, good]).
transfer_lexicon([hedge, on_examination], [hedge, apparently]).
% "It could be an infection" is a guess; "It could be better" is a complaint.
transfer_lexicon([hedge, could], [hedge, maybe]) :-
    \+ context([event, fare]), \+ context(pred=[quality, worse]), \+ context(pred=[quality, milder]), \+ context(pred=[degree, more]).

% "What is your name again?" only asks to be reminded.
transfer_rule([[phase, again]], []) :-
    context([act, ask]), (context(obj=[wh, how_old]) ; context(pred=[wh, what]), context(subj=[info, _])).
