// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "profile/pins/transfer.h"
#include "profile/store/store.h"
#include "support/error.h"
#include "tests/harness/harness.h"

#include <QCoreApplication>
#include <QDir>

using namespace Scenery;

/// An import is refused and changes nothing, or gives pins whose export can be imported.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t *data, std::size_t size)
{
    static int argc = 0;
    static const auto *const application = new QCoreApplication(argc, nullptr);
    static const Testing::Profile profile;
    static const QByteArray empty = exportPins();
    Q_UNUSED(application)

    try {
        importChoices(QByteArray(reinterpret_cast<const char *>(data), static_cast<qsizetype>(size)));
    } catch (const UsageError &) {
        if (exportPins() != empty) {
            std::abort();
        }
        return 0;
    }
    importChoices(exportPins());
    QDir(dataFolder()).removeRecursively();
    return 0;
}
