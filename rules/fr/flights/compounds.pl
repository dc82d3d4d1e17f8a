% The ways to join the first noun of an English compound, beside the "de" that the tag `kind` stands for.

macro(joined(Tag, Sort), bidirectional_transfer_rule([Tag=[clause, [[Sort, X]]]], [kind=[clause, [[Sort, X]]]])).
% "les transports à Boston"
@joined(kind_à, city).  @joined(kind_à, airport).
% "des renseignements sur les tarifs", "la liste des vols"
macro(common(Sort), @joined(kind_des, Sort)).
macro(common(Sort), @joined(kind_sur, Sort)).
@common(flight).  @common(fare).  @common(vehicle).  @common(transport).  @common(company).  @common(meal).
@common(stage).  @common(info).  @common(place).
