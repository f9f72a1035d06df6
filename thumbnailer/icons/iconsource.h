// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "grammar/icongrammar.h"
#include "profile/pins/iconpin.h"
#include "thumbnailer/look/look.h"

namespace Scenery
{

Grammar::DesignOptions designOptions(const Settings &settings);

/// What a name's icon grows from, with the settings and the name's pin. What it gives must not outlive it.
class IconSource
{
public:
    IconSource(const QString &name, const Settings &settings, const IconPin &pin, Looks looks = allLooks());

    const NameSeeds &seeds() const;
    const Grammar::IconGrammar &grammar() const;
    std::unique_ptr<Grammar::Icon> grow() const;
    /// Nothing for a picture, a symbol, or a look whose icons have no words.
    std::vector<Grammar::Mention> mentions() const;

private:
    std::shared_ptr<const Grammar::IconGrammar> m_grammar;
    NameSeeds m_seeds;
    Grammar::DesignOptions m_options;
    std::optional<Rgb> m_dye;
    bool m_isGrown;
};

}
