// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include <QString>

namespace Scenery::Testing
{

/// Holds the store, which must exist, as another process's long transaction does. Throws Error.
class StoreLock
{
public:
    /// One that is not @p exclusive lets others read.
    explicit StoreLock(bool exclusive = true);
    ~StoreLock();
    Q_DISABLE_COPY_MOVE(StoreLock)

private:
    QString m_connection;
};

}
