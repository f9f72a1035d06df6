// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "hosting/executor.h"
#include "hosting/picturecache.h"
#include "profile/choices/renamewatcher.h"

class KCoreDirLister;

// What all of Scenery's plugins in one process share. Each part is made when the GUI's thread first asks for it, is stopped when the
// application ends, and is never destroyed.

namespace Scenery
{

Executor &hostExecutor();
/// Its choices are the user's, as soon as they have been read. Until then everything is off.
PictureCache &hostPictures();

/// A folder's pictures belong to the folder and not to its path. This has them checked whenever the lister may have found another.
void recheckPlacesWith(KCoreDirLister *lister);

/// It listens from when it is first asked for.
RenameWatcher &hostRenames();

/// Passes news from any of Scenery's plugins to the one that can show it in the host's window, if there is one.
class Messenger : public QObject
{
    Q_OBJECT

Q_SIGNALS:
    /// The user has made the change with this id of the history.
    void changeMade(const QString &title, qint64 id);
};

Messenger &hostMessenger();

/// Runs @p work as an Executor::Task, and then, in the GUI's thread, the function that it returns.
void runInBackground(const QString &path, std::function<std::function<void()>()> work);

}
