// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "service/calls/dispatcher.h"

#include <QVariantMap>

namespace Scenery
{

struct FolderIdentity;
class TileMaker;

/// Folders' seeds and backdrops. Their queue is their own, and runs at full priority, because Dolphin is waiting.
class BackdropService
{
public:
    BackdropService(Dispatcher *dispatcher, TileMaker &maker);

    qulonglong Open(const QString &url);
    QVariantMap Tile(const QString &url, const QVariantMap &options);
    QVariantMap Status();

private:
    void remember(const FolderIdentity &folder);

    Dispatcher &m_dispatcher;
    TileMaker &m_maker;
    RequestQueue m_queue{4, 0};
    std::mutex m_mutex;
    QString m_writeProblem;
};

}
