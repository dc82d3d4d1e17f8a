% The lexicon names the interlingua's concepts, so most elements and tags cross unchanged.

% The rules that make exceptions are read first, since file order settles a tie.
include(conditions).
include(nouns).
include(tenses).

macro(shared(Key), bidirectional_transfer_lexicon([Key, X], [Key, X])).
@shared(act).      @shared(reply).     @shared(link).      @shared(courtesy).  @shared(formula).   @shared(polarity).
@shared(modal).    @shared(stage).     @shared(event).     @shared(frequency). @shared(phase).     @shared(timing).
@shared(hedge).    @shared(addition).  @shared(manner).    @shared(focus).     @shared(wh).        @shared(det).
@shared(count).    @shared(pronoun).   @shared(owner).     @shared(quality).   @shared(degree).
@shared(score).    @shared(scale).     @shared(side).      @shared(region).    @shared(relation).  @shared(spot).
@shared(number).   @shared(up_to).     @shared(or_number). @shared(amount).    @shared(length).    @shared(bound).
@shared(quantity). @shared(unit).      @shared(day).       @shared(moment).    @shared(shift).     @shared(daypart).
@shared(weekday).  @shared(month).     @shared(season).    @shared(date).      @shared(year).      @shared(clock).
@shared(clock_minute).  @shared(standard).
@shared(person).   @shared(animal).    @shared(body).      @shared(symptom).   @shared(condition). @shared(function).
@shared(measure).  @shared(fluid).     @shared(factor).    @shared(drug).      @shared(medicine).  @shared(test).
@shared(procedure). @shared(device).   @shared(food).      @shared(drink).     @shared(substance). @shared(pastime).
@shared(place).    @shared(occasion).  @shared(info).      @shared(thing).

bidirectional_tag_transfer_rule(T, T).
