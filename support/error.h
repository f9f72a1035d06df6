// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include <QString>

#include <stdexcept>

namespace Scenery
{

/// A failure, with a translated message that names its cause. It must be caught before it reaches Qt's event loop.
class Error : public std::runtime_error
{
public:
    explicit Error(const QString &message)
        : std::runtime_error(message.toStdString())
    {
    }

    QString message() const
    {
        return QString::fromUtf8(what());
    }
};

/// A wrong call rather than a failure: the command exits with status 2 for this, and with 1 for any other Error.
class UsageError : public Error
{
public:
    using Error::Error;
};

}
