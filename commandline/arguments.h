// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include <QCommandLineParser>
#include <QSize>

namespace Scenery
{

/// A subcommand's parsed arguments, as fromBytes() strings. A value that does not fit throws a UsageError that names its option.
class Arguments
{
public:
    explicit Arguments(const QCommandLineParser &parser);

    QStringList positional() const;
    /// The positional arguments, of which there must be from @p least to @p most.
    QStringList positional(int least, int most) const;

    bool has(const char *option) const;
    /// The value of an option that must be given.
    QString text(const char *option) const;
    /// The values of an option that may be given several times.
    QStringList texts(const char *option) const;
    int integer(const char *option, int least, int most, int fallback) const;
    double number(const char *option, double least, double most, double fallback) const;
    /// The @p count numbers, separated by commas, of an option that must be given.
    QList<double> numbers(const char *option, int count, double least, double most) const;
    /// "WxH", or one number for a square.
    QSize size(const char *option, int least, int most, QSize fallback) const;
    /// The index of the value among @p choices, in any letter case.
    int choice(const char *option, const QStringList &choices, int fallback) const;

private:
    const QCommandLineParser &m_parser;
};

}
