// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "identity/random.h"
#include "tests/harness/dolphin.h"
#include "tests/harness/harness.h"
#include "tests/harness/storelock.h"
#include "tests/torture/stockcrash.h"

#include <optional>

namespace Scenery::Testing
{

/// A user who does anything at any moment. The seed decides what, though not how fast Dolphin follows. Failures throw Error.
class RandomUser
{
public:
    /// Makes the folders to work in, and starts Dolphin.
    RandomUser(const Profile &profile, const Screen &screen, Seed seed);

    /// Does one thing, and says what.
    QString act();
    /// Ends the lock on the store, and compares the screen with what it should show. It returns the number of icons compared.
    int check();
    /// After a failure: whether Dolphin has died, and a stock one dies in the same place from what happened to it. Dolphin is then
    /// started anew. @p reports are the sanitizers', and @p later gets those that come meanwhile.
    bool recoverFromStockCrash(const QByteArrayList &reports, const SanitizerReports &later);
    void quit();

private:
    template<typename Value>
    Value pick(const QList<Value> &values);
    QString newName();
    QString anyFolder();
    QString anyItem();
    void start();
    void tell(const Recording::Order &order);
    QString trigger(const QStringList &actions);
    QString changeWindow();
    QString changeFiles();
    QString changeChoices();
    QString changeSetting();
    QString run(const QByteArrayList &arguments);

    const Screen &m_screen;
    Random m_random;
    QString m_root;
    int m_names = 0;
    bool m_dark = false;
    double m_scale = 1;
    int m_tabs = 1;
    std::optional<StoreLock> m_lock;
    std::unique_ptr<Dolphin> m_dolphin;
    Recording m_recording;
};

}
