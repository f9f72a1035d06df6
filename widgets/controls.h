// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include <KMessageWidget>

#include <functional>

class QCheckBox;
class QComboBox;
class QFormLayout;
class QLineEdit;
class QPushButton;
class QSlider;

// Ordinary controls, each with the object name by which KConfigXT or a test finds it, and a name for screen readers.

namespace Scenery
{

/// An inline message that stays hidden until there is something to say.
class Notice : public KMessageWidget
{
public:
    Notice();

    void tell(const QString &text, MessageType type = Error);
    /// Runs @p work and tells what it throws. Returns whether it succeeded.
    bool attempt(const std::function<void()> &work);
};

/// Enter does not press it unless it is the default of its dialog.
QPushButton *makeButton(const QString &name, const char *icon, const QString &text);

QCheckBox *addCheckBox(QFormLayout *form, const QString &name, const QString &label, const QString &text);
/// It is checked if the user's shell has Scenery's hook, and disabled if there is none for that shell. Its name is "hook".
QCheckBox *addHookBox(QFormLayout *form, const QString &label, const QString &text);
QComboBox *addComboBox(QFormLayout *form, const QString &name, const QString &label, const QStringList &choices);
/// @p edited is called when the user leaves it or presses Enter after a change.
QLineEdit *addLineEdit(QFormLayout *form, const QString &name, const QString &label, const std::function<void()> &edited);
/// A slider with its value beside it, in the words of @p describe.
QSlider *addSlider(QFormLayout *form, const QString &name, const QString &label, const std::function<QString(int)> &describe);
QString percentText(int value);
QString numberText(int value);

/// The names of the backdrop styles for people, in the order of their table.
QStringList styleTitles();

/// These open a dialog and return at once. @p chosen gets a local path. A name without an ending gets that of @p suggestion.
using PathHandler = std::function<void(const QString &path)>;
void askToOpen(QWidget *parent, const QString &title, const QStringList &filters, const PathHandler &chosen);
void askForPicture(QWidget *parent, const QString &title, const PathHandler &chosen);
void askToSave(QWidget *parent, const QString &title, const QStringList &filters, const QString &suggestion, const PathHandler &chosen);
void askForFolder(QWidget *parent, const QString &title, const PathHandler &chosen);

}
