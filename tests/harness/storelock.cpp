// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "tests/harness/storelock.h"

#include "profile/store/store.h"

#include <QSqlDatabase>
#include <QSqlQuery>

using namespace Qt::StringLiterals;

namespace Scenery::Testing
{

StoreLock::StoreLock(bool exclusive)
    : m_connection(QString::asprintf("lock %p", static_cast<void *>(this)))
{
    QSqlDatabase store = QSqlDatabase::addDatabase(u"QSQLITE"_s, m_connection);
    store.setDatabaseName(storePath());
    store.setConnectOptions(u"QSQLITE_BUSY_TIMEOUT=60000"_s);
    if (!store.open() || !QSqlQuery(store).exec(exclusive ? u"BEGIN EXCLUSIVE"_s : u"BEGIN IMMEDIATE"_s)) {
        throw Error(u"cannot lock the store"_s);
    }
}

StoreLock::~StoreLock()
{
    QSqlDatabase::removeDatabase(m_connection);
}

}
