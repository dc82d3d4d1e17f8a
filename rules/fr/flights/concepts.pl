% Content words cross unchanged, but for the verbs that French has several ways to say.

include('../../flights').

% "Aller" needs somewhere to go. With an object, the verb is "voler sur".
transfer_lexicon([event, go], [event, fly]).
reverse_transfer_lexicon([event, go], [event, fly]) :- context_below([prep, to]), \+ context(obj=_).
transfer_lexicon([event, travel], [event, fly]).
reverse_transfer_lexicon([event, travel], [event, fly]) :- \+ context(obj=_).
% "desservir Boston", beside "servir un repas"
bidirectional_transfer_lexicon([event, desservir], [event, serve]).
