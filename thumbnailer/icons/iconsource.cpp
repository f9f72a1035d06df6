// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "thumbnailer/icons/iconsource.h"

#include "identity/name/nameidentity.h"
#include "profile/looks/iconlooks.h"

namespace Scenery
{

Grammar::DesignOptions designOptions(const Settings &settings)
{
    Grammar::DesignOptions options = {
        .depth = settings.depth, .generators = {}, .mutation = settings.mutation / 100.0, .faces = settings.faces};
    for (int index = 0; index < Grammar::choosableGenerators; ++index) {
        options.generators[index] =
            settings.generators.contains(QLatin1StringView(Grammar::nameOf(static_cast<Grammar::Generator>(index))));
    }
    return options;
}

IconSource::IconSource(const QString &name, const Settings &settings, const IconPin &pin, Looks looks)
    : m_options(designOptions(settings))
    , m_dye(pin.color)
    , m_isGrown(pin.isGrown())
{
    const Look &look = lookOf(settings, pin.look, looks);
    const QString &iconLook = pin.look == 0 ? settings.iconLook : pin.iconLook;
    // A numbered look lasts as long as the program, and needs no owner.
    m_grammar = iconLook.isEmpty() ? decltype(m_grammar)(std::shared_ptr<void>(), &look.grammar) : iconLookOf(iconLook);
    m_seeds = varied(identify(pin.sourceFor(name), iconLook.isEmpty() ? look.vocabulary : lookTwoVocabulary()).seeds, pin.variation);
    m_options.subject = pin.subject.toStdString();
}

const Grammar::IconGrammar &IconSource::grammar() const
{
    return *m_grammar;
}

std::vector<Grammar::Mention> IconSource::mentions() const
{
    return m_isGrown ? m_grammar->describe(m_seeds, m_options, m_dye) : std::vector<Grammar::Mention>();
}

const NameSeeds &IconSource::seeds() const
{
    return m_seeds;
}

std::unique_ptr<Grammar::Icon> IconSource::grow() const
{
    return m_grammar->grow(m_seeds, m_options);
}

}
