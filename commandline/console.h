// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include <QElapsedTimer>
#include <QString>

namespace Scenery
{

/// Writes a line to standard output. Throws Error if it cannot.
void print(const QString &line);
/// The same without a newline.
void printBytes(const QByteArray &bytes);

/// Writes "scenery: message" to standard error.
void warn(const QString &message);

/**
 * Tells standard error how far a long job is. A job that ends within a second says nothing.
 * A terminal gets one line that is rewritten; a log gets a new line every few seconds.
 */
class Progress
{
public:
    explicit Progress(QString activity);
    ~Progress();
    Q_DISABLE_COPY_MOVE(Progress)

    /// Cheap enough to call for every item. A @p total of 0 means that it is not known.
    void update(qint64 done, qint64 total = 0);

private:
    QString m_activity;
    QElapsedTimer m_clock;
    qint64 m_nextReport = 1000;
    bool m_lineOpen = false;
};

}
