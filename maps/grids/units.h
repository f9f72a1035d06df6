// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include <QString>

#include <optional>

namespace Scenery
{

/// A number in the units @p from, in the units @p to, by UDUNITS. None if either is unknown, or they measure different things.
std::optional<double> convertUnits(double value, const QString &from, const QString &to);

}
