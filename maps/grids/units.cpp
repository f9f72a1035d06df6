// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "maps/grids/units.h"

#include "support/error.h"

#include <KLocalizedString>

#include <udunits2.h>

#include <memory>
#include <mutex>

namespace Scenery
{
namespace
{

using Unit = std::unique_ptr<ut_unit, decltype(&ut_free)>;

Unit parsedUnit(const QString &text)
{
    // The parser recurses, and a file can hold any text.
    constexpr int longest = 200;
    static const ut_system *const system = [] {
        ut_set_error_message_handler(ut_ignore);
        return ut_read_xml(nullptr);
    }();
    if (!system) {
        throw Error(i18n("the database of UDUNITS is not installed"));
    }
    return {text.isEmpty() || text.size() > longest ? nullptr : ut_parse(system, text.trimmed().toUtf8().constData(), UT_UTF8), ut_free};
}

}

std::optional<double> convertUnits(double value, const QString &from, const QString &to)
{
    if (from == to) {
        return value;
    }
    // UDUNITS is for one thread at a time.
    static std::mutex mutex;
    const std::scoped_lock lock(mutex);
    const Unit source = parsedUnit(from);
    const Unit target = parsedUnit(to);
    if (!source || !target) {
        return std::nullopt;
    }
    const std::unique_ptr<cv_converter, decltype(&cv_free)> converter(ut_get_converter(source.get(), target.get()), cv_free);
    // UDUNITS also converts a unit to its reciprocal, such as hertz to seconds.
    const auto convert = [&](double number) { return cv_convert_double(converter.get(), number); };
    return converter && convert(1) < convert(1e6) ? std::optional(convert(value)) : std::nullopt;
}

}
