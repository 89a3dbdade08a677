;;; Uses Eglot as the manual sets it up.  -*- lexical-binding: t -*-
(require 'eglot)
(setq eglot-sync-connect 60
      eglot-confirm-server-initiated-edits nil
      jsonrpc-default-request-timeout 60)
(advice-add 'y-or-n-p :override #'always)

(defun send-changes ()
  "Batch mode is never idle, which is when Eglot would send them."
  (dolist (buffer (buffer-list))
    (with-current-buffer buffer
      (when (eglot-managed-p) (eglot--signal-textDocument/didChange)))))

(defun marks ()
  (send-changes)
  (jsonrpc-request (eglot-current-server) :antisamy/status (eglot--TextDocumentIdentifier))
  (flymake-start)
  (mapconcat (lambda (mark) (buffer-substring-no-properties (flymake-diagnostic-beg mark) (flymake-diagnostic-end mark)))
             (sort (seq-filter (lambda (mark) (assq 'eglot-lsp-diag (flymake-diagnostic-data mark))) (flymake-diagnostics))
                   (lambda (a b) (< (flymake-diagnostic-beg a) (flymake-diagnostic-beg b))))
             " "))

(defun expect (name found wanted)
  (unless (equal found wanted) (error "FAILED %s: expected %S, got %S" name wanted found))
  (princ (format "ok %s\n" name)))

(defun fix (at title)
  (goto-char (point-min))
  (search-forward at)
  (let ((action (seq-find (lambda (action) (string-prefix-p title (plist-get action :title)))
                          (eglot-code-actions (match-beginning 0) (match-end 0)))))
    (eglot--read-execute-code-action (list action) (eglot-current-server) "quickfix")))

;; Eglot 1.9 gives every document the language of the one that started the server.
(dolist (first '("pom.xml" "page.html"))
  (when (eglot-current-server) (eglot-shutdown (eglot-current-server)))
  (dolist (name '("pom.xml" "page.html")) (when (get-buffer name) (kill-buffer name)))
  (find-file first)
  (apply #'eglot (eglot--guess-contact))
  (find-file "pom.xml")
  (expect (format "no marks in pom.xml, starting from %s" first) (marks) "")
  (find-file "page.html")
  (expect (format "marks, starting from %s" first) (marks) "onclick=\"go()\" <i> </i> <script>two()</script>"))

(fix "onclick" "Remove")
(expect "a fix in the document" (marks) "<i> </i> <script>two()</script>")
(fix "<i>" "Allow")
(expect "a fix in the policy, unsaved" (marks) "<script>two()</script>")
(eglot-shutdown (eglot-current-server))
