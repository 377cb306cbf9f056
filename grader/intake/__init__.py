"""From files to pages: each scan is found, aligned, read and given one state and one student."""
