// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "support/error.h"
#include "tests/harness/harness.h"

#include <QDir>
#include <QTest>

namespace Scenery::Testing
{

/// A command that draws to "out.png" in the working folder, unless its call has another output.
struct PictureCommand {
    QByteArray name;

    /// The words of @p call are split at spaces.
    Outcome run(const QByteArray &call, const QByteArrayList &variables = {}) const
    {
        QFile::remove(QStringLiteral("out.png"));
        return scenery(QByteArray(name + " -o out.png " + call).trimmed().split(' '), {}, variables);
    }

    /// Throws Error if the command fails.
    QImage picture(const QByteArray &call) const
    {
        if (const Outcome outcome = run(call); outcome.status != 0) {
            throw Error(QString::fromUtf8(call + ": " + outcome.err));
        }
        return QImage(QStringLiteral("out.png"));
    }

    /// For a test whose rows have a call as their tag, and the columns "status" and "cause".
    void checkRefusal() const
    {
        QFETCH(int, status);
        QFETCH(QByteArray, cause);
        const Outcome outcome = run(QTest::currentDataTag());
        QVERIFY2(outcome.err.contains(cause), outcome.err.constData());
        QCOMPARE(outcome.status, status);
        QCOMPARE(QDir().entryList({QStringLiteral("out*.png")}), QStringList());
    }
};

}
