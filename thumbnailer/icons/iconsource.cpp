// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "thumbnailer/icons/iconsource.h"

#include "identity/name/nameidentity.h"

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
    : m_look(lookOf(settings, pin.look, looks))
    , m_seeds(varied(identify(pin.sourceFor(name), m_look.vocabulary).seeds, pin.variation))
    , m_options(designOptions(settings))
{
}

const NameSeeds &IconSource::seeds() const
{
    return m_seeds;
}

std::unique_ptr<Grammar::Icon> IconSource::grow() const
{
    return m_look.grammar.grow(m_seeds, m_options);
}

}
