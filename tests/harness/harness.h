// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include <QByteArrayList>
#include <QImage>
#include <QTemporaryDir>

namespace Scenery::Testing
{

/// A path below the checkout, or below the build folder.
QString sourcePath(const QString &relative);
QString buildPath(const QString &relative);

/**
 * A throwaway home folder. From its construction this process and its children see it as HOME and in the XDG
 * variables, and find the built programs and plugins, so nothing of the real user's is read or written.
 */
class Profile
{
public:
    Profile();
    ~Profile();
    Q_DISABLE_COPY_MOVE(Profile)

    /// A path below the home folder.
    QString path(const QString &relative = {}) const;
    /// Makes a file below the home folder, with its parents, and returns its path.
    QString write(const QString &relative, const QByteArray &content) const;

private:
    QTemporaryDir m_folder;
};

/// Removes the store with all that is beside it, in one step. From a folder that goes file by file, a running program restores the store.
void discardData();

struct Outcome {
    /// -1 after a crash.
    int status = -1;
    QByteArray out;
    QByteArray err;
};

/// Runs the built `scenery` with these exact bytes as arguments. @p prefix has extra NAME=value pairs, and then any wrapper.
Outcome scenery(const QByteArrayList &arguments, const QByteArray &input = {}, const QByteArrayList &prefix = {});

/// The mean absolute difference of the premultiplied channels, from 0 to 255; infinite if a picture is null or the sizes differ.
double meanDifference(const QImage &one, const QImage &other);

}
