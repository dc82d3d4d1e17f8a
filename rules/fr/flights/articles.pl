% What each determiner can be in French, the likeliest first. Trained preferences choose among them.
% The conditions only leave out what the grammar forbids, which would otherwise crowd out what it allows.

macro(det(English, French), bidirectional_transfer_lexicon([det, French], [det, English])).
macro(det(English, French, _), transfer_lexicon([det, French], [det, English])).
macro(det(English, French, Condition), (reverse_transfer_lexicon([det, French], [det, English]) :- Condition)).

% "*Y a-t-il les transports"
macro(existential, (context_above([event, exist]), \+ context([prep, _]))).
% A superlative or a label picks out one thing: "le vol le moins cher", "le vol 296".
macro(unique, (context([label, _]) ; context(name=_) ; context([quality, cheapest]) ;
               context([quality, earliest]) ; context([quality, latest]) ; context([quality, shortest]) ;
               context([quality, smallest]) ; context([quality, largest]) ; context([quality, first]) ;
               context([quality, last]) ; context([quality, most_expensive]))).
% English need not repeat its article: "the arrivals and departures".
macro(shares_article, (context_beside([det, the]) ; context_beside([det, all]))).

@det(the, definite).
@det(bare, definite, \+ (@existential)).
@det(bare, indefinite, (\+ (@unique), \+ (@shares_article) ; (@existential))).
@det(bare, none, (context([prep, _]), \+ (@unique), \+ (@shares_article))).
@det(a, indefinite).
@det(a, none, context([prep, _])).
@det(any, indefinite).  @det(any, none, context([prep, _])).  @det(any, any).
@det(all, all).  @det(each, each).  @det(this, this).  @det(your, your).  @det(which, which).  @det(how_many, how_many).
