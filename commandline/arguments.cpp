// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "commandline/arguments.h"

#include "support/bytes.h"
#include "support/error.h"

#include <KLocalizedString>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

[[noreturn]] void refuse(const char *option, const QString &expected, const QString &given)
{
    throw UsageError(
        i18nc("--size must be a number, not “x”", "--%1 must be %2, not “%3”", QLatin1StringView(option), expected, printable(given)));
}

template<typename Number>
std::optional<Number> parse(const QString &text, Number least, Number most)
{
    bool ok = false;
    const double value = std::is_integral_v<Number> ? text.toInt(&ok) : text.toDouble(&ok);
    return ok && value >= least && value <= most ? std::optional(static_cast<Number>(value)) : std::nullopt;
}

}

Arguments::Arguments(const QCommandLineParser &parser)
    : m_parser(parser)
{
}

QStringList Arguments::positional() const
{
    return m_parser.positionalArguments();
}

QStringList Arguments::positional(int least, int most) const
{
    QStringList given = positional();
    if (given.size() < least) {
        throw UsageError(i18n("an argument is missing"));
    }
    if (given.size() > most) {
        throw UsageError(i18n("unexpected argument “%1”", printable(given[most])));
    }
    return given;
}

bool Arguments::has(const char *option) const
{
    return m_parser.isSet(QLatin1StringView(option));
}

QString Arguments::text(const char *option) const
{
    if (!has(option)) {
        throw UsageError(i18n("--%1 is missing", QLatin1StringView(option)));
    }
    return m_parser.value(QLatin1StringView(option));
}

QStringList Arguments::texts(const char *option) const
{
    return m_parser.values(QLatin1StringView(option));
}

int Arguments::integer(const char *option, int least, int most, int fallback) const
{
    const auto value = has(option) ? parse(text(option), least, most) : fallback;
    if (!value) {
        refuse(option, i18n("a whole number from %1 to %2", QString::number(least), QString::number(most)), text(option));
    }
    return *value;
}

double Arguments::number(const char *option, double least, double most, double fallback) const
{
    const auto value = has(option) ? parse(text(option), least, most) : fallback;
    if (!value) {
        refuse(option, i18n("a number from %1 to %2", QString::number(least), QString::number(most)), text(option));
    }
    return *value;
}

QList<double> Arguments::numbers(const char *option, int count, double least, double most) const
{
    const QStringList parts = text(option).split(u',');
    QList<double> values;
    for (const QString &part : parts) {
        if (const auto value = parse(part, least, most)) {
            values.append(*value);
        }
    }
    if (parts.size() != count || values.size() != count) {
        refuse(option, i18n("%1 numbers from %2 to %3, separated by commas", count, QString::number(least), QString::number(most)),
               text(option));
    }
    return values;
}

QSize Arguments::size(const char *option, int least, int most, QSize fallback) const
{
    if (!has(option)) {
        return fallback;
    }
    const QStringList parts = text(option).toLower().split(u'x');
    const auto width = parse(parts.first(), least, most);
    const auto height = parse(parts.last(), least, most);
    if (parts.size() > 2 || !width || !height) {
        refuse(option, i18n("WIDTHxHEIGHT, each from %1 to %2", QString::number(least), QString::number(most)), text(option));
    }
    return {*width, *height};
}

int Arguments::choice(const char *option, const QStringList &choices, int fallback) const
{
    if (!has(option)) {
        return fallback;
    }
    const qsizetype index = choices.indexOf(text(option), 0, Qt::CaseInsensitive);
    if (index < 0) {
        refuse(option, i18n("one of %1", choices.join(", "_L1)), text(option));
    }
    return static_cast<int>(index);
}

}
