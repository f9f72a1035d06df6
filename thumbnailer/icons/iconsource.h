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
    std::unique_ptr<Grammar::Icon> grow() const;

private:
    const Look &m_look;
    NameSeeds m_seeds;
    Grammar::DesignOptions m_options;
};

}
